import { serveTasks } from "./views/serve-tasks.ts";
import { tasks } from "./views/tasks.ts";

serveTasks(tasks);
