import { askedTasks } from "./views/asked-tasks.ts";
import { serveTasks } from "./views/serve-tasks.ts";

serveTasks(askedTasks);
