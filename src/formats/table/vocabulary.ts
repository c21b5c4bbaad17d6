/**
 * The words of project tools and of people's own plans, in their main languages. Spaces, accents and capitals do not
 * count. A list's lines go by language: English; Germanic; Romance; Slavic and Turkish; Asian.
 */

const LONGEST_WORD = 200;

/** A text's letters and digits, with no accents or capitals. */
export const keyOf = (text: string): string =>
  text
    .slice(0, LONGEST_WORD)
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("ı", "i")
    .replace(/[^\p{L}\p{N}#]/gu, "");

export const keysOf = (list: string): string[] => list.split(/[,\n]/).map(keyOf).filter(Boolean);

/** For each role, its headings by rank. Unlike pmtn's own, they count only if the cells under them agree. */
export const HEADINGS = {
  id: [
    `issue key, task key, task code, item id, work item id, work item key, tid, act id, step id, row, row id, row number
     row #, s no, sr no, sl no, serial no, item no, item #, step no, nummer, vorgangsnummer, vorgangs id, kennung, lfd nr
     n°, num, numéro, identifiant, código, clave, identificador, id tarea, id actividad, id tarefa, codice, sigla
     lp, identyfikator, číslo, kód, ид, ид., номер, код, № п/п, идентификатор, kimlik, sıra no
     编号, 序号, 标识号, 任务编号, 任务id, 編號, 識別碼, 代号, 工作代号, 番号, タスクid, 번호, kode, nomor, stt, mã, mã công việc`,
    `issue id, item, step, act, work package, work item, vorgang, aufgabe, aktivität, arbeitspaket, tätigkeit, taak
     activiteit, aktivitet, uppgift, opgave, oppgave, tâche, tâches, activité, tarea, tareas, actividad, actividades
     tarefa, atividade, attività, compito, zadanie, czynność, úkol, činnost, задача, работа, görev, faaliyet, aktivite
     任务, 任務, 工作, 活动, 工序, タスク, 作業, 작업, 활동, tugas, kegiatan, aktivitas, pekerjaan, công việc, nhiệm vụ`,
    `name / title, task title, summary, subject, task summary, primary column, item name, vorgangsname, aufgabenname
     bezeichnung, titel, naam, taaknaam, namn, navn, aktivitetsnamn, opgavenavn, aktivitetsnavn, nom, nom de la tâche
     libellé, intitulé, titre, nombre, nombre de tarea, nombre de la tarea, nombre de la actividad, título, nome
     nome da tarefa, nome da atividade, nome attività, nazwa, nazwa zadania, název, název úkolu, название
     название задачи, наименование, наименование работ, имя, ad, görev adı, 名称, 任务名称, 工作名称, 活动名称, 名稱
     任務名稱, 名前, タスク名, 作業名, 이름, 작업 이름, 작업명, nama, nama tugas, nama kegiatan, tên, tên công việc`,
  ],
  name: [
    `description, task description, activity description, desc, descr, beschreibung, omschrijving, beskrivning
     beskrivelse, descripción, descrição, descrizione, opis, popis, описание, açıklama, 描述, 内容, 説明, 설명, deskripsi, mô tả`,
  ],
  after: [
    `predecessor details, inward issue link (blocks), is blocked by, waiting on, dependent on, preceding activity
     vorgänger, abhängigkeiten, abhängig von, voorafgaande taken, voorgangers, föregående aktiviteter, föregångare
     foregående opgaver, foregående aktiviteter, prédécesseurs, prédécesseur, antécédents, antériorités, dépendances
     predecesoras, predecesores, predecesora, predecesor, antecesores, dependencias, predecessoras, predecessores
     dependências, predecessori, poprzedniki, předchůdci, предшественники, зависимости, öncüller, öncül
     前置任务, 前置任務, 紧前工作, 依赖, 先行タスク, 先行作業, 依存, 선행 작업, pendahulu, công việc trước`,
  ],
  successor: [
    `successor details, outward issue link (blocks), blocking, nachfolger, opvolgende taken, opvolgers
     efterföljande aktiviteter, successeurs, sucesoras, sucesores, sucessoras, successori, następniki, následníci
     последователи, ardıllar, 后续任务, 紧后工作, 後続タスク, 후속 작업`,
  ],
  duration: [
    `normal duration, dauer, duur, varaktighet, varighed, varighet, durée, duración, duração, durata, czas trwania
     doba trvání, trvání, длительность, продолжительность, süre, 工期, 持续时间, 期間, 所要日数, 기간, durasi, thời lượng`,
    `original estimate, time estimate, expected, work days, working days, aufwand, zeit, tijd, normal time, temps, tiempo, tempo
     czas, время, 时间, 工时, 天数, 工数, 日数, 소요일, waktu, thời gian, số ngày`,
  ],
  release: [
    `start no earlier than, no earlier than, not earlier than, snet, not before date, available from, nicht vor
     nicht früher als, pas avant, no antes de, não antes de, non prima del, nie wcześniej niż, не ранее, 不早于`,
  ],
  due: [
    `deadline date, finish no later than, due by, due on, stichtag, frist, fällig, fälligkeitsdatum, tidsgräns, échéance
     date limite, fecha límite, vencimiento, prazo, data limite, scadenza, termin ostateczny, konečný termín
     крайний срок, son tarih, 期限, 截止日期, 期日, 마감일, 최종 기한, tenggat, hạn chót`,
  ],
  start: [
    `start, start date, begin, begin date, start time, starts, start on, anfang, beginn, startdatum, anfangsdatum
     begindatum, startdato, début, date de début, date début, comienzo, inicio, fecha de inicio, fecha inicio
     data de início, data início, inizio, data inizio, data di inizio, rozpoczęcie, data rozpoczęcia, początek, zahájení
     začátek, начало, дата начала, başlangıç, başlangıç tarihi, 开始, 开始时间, 开始日期, 開始, 開始日, 開始時間, 시작, 시작일
     시작 날짜, mulai, tanggal mulai, bắt đầu, ngày bắt đầu`,
    "planned start, planned start date, scheduled start, target start, early start, plan start, from, von",
    "baseline start",
  ],
  finish: [
    `finish, finish date, end, end date, end time, ends, ende, enddatum, fertig stellen, einde, einddatum, slut, slutdatum
     slutdato, slutt, sluttdato, fin, date de fin, date fin, fecha de fin, fecha fin, fecha final, término, fim, conclusão
     data de término, data de fim, data fim, fine, data fine, data di fine, zakończenie, data zakończenia, koniec
     dokončení, konec, окончание, дата окончания, bitiş, bitiş tarihi, 完成, 完成时间, 结束, 结束时间, 结束日期, 完成時間, 終了
     終了日, 완료, 완료 날짜, 종료, 종료일, selesai, tanggal selesai, kết thúc, ngày kết thúc`,
    "planned finish, planned end, planned end date, scheduled finish, target end, early finish, plan end, to, bis",
    "baseline finish",
  ],
  needs: [
    `resource names, resource name, resources, resource, resource list, assigned resources, ressourcennamen, ressourcen
     ressource, resourcenamen, resursnamn, resurser, ressourcenavne, ressursnavn, noms ressources, ressources
     nombres de los recursos, recursos, recurso, nomes dos recursos, nomes de recursos, nomi risorse, risorse
     nazwy zasobów, zasoby, názvy zdrojů, zdroje, названия ресурсов, ресурсы, kaynak adları, kaynaklar, 资源名称, 资源
     資源名稱, リソース名, リソース, 자원 이름, 자원, sumber daya, tài nguyên, nguồn lực`,
    `owner, owners, task owner, assignee, assignees, assigned to, assigned, responsible, responsible person, who, person
     people, member, members, team member, team members, pic, person in charge, verantwortlich, verantwortlicher
     zuständig, bearbeiter, wer, verantwoordelijke, eigenaar, toegewezen aan, ansvarig, ansvarlig, responsable
     responsables, assigné à, asignado a, asignado, encargado, responsável, responsáveis, responsabile, assegnatario
     odpowiedzialny, wykonawca, řešitel, odpovědná osoba, исполнитель, исполнители, ответственный, sorumlu, atanan
     负责人, 责任人, 負責人, 担当, 担当者, 담당, 담당자, penanggung jawab, người phụ trách, người thực hiện, phụ trách`,
    `lead, coordinator, team, role, responsibility, trade, assignee email, resource initials, koordinator, équipe
     coordinador, equipo, equipe, координатор, 코디네이터`,
  ],
  pool: [
    `workers, worker, crew, crew size, staff, manpower, labor, labour, headcount, persons, men, team size, r
     number of workers, no of workers, workers required, workers needed, resources required, resource requirement
     arbeiter, mitarbeiter, personen, ouvriers, effectif, trabajadores, obreros, personas, trabalhadores, operai
     pracownicy, рабочие, işçi, 人数, 인원, pekerja, tenaga kerja, nhân công`,
  ],
  level: [
    `level, indent, depth, hierarchy level, gliederungsebene, ebene, overzichtsniveau, dispositionsnivå, nivå, niveau
     niveau hiérarchique, nivel, nivel de esquema, nível da estrutura de tópicos, livello, livello struttura
     poziom konspektu, poziom, úroveň osnovy, úroveň, уровень структуры, уровень, anahat düzeyi, 大纲级别, 大綱階層, 层级
     アウトライン レベル, 階層, 개요 수준, tingkat, cấp`,
  ],
  wbs: [
    `outline, psp, psp-code, gliederungsnummer, edt, eap, numéro hiérarchique, número de esquema, numer konspektu, spp
     сдр, 大纲数字, アウトライン番号, 개요 번호`,
  ],
  parent: [
    `parent task id, parent task, parent key, parent issue, parent item, parent name, summary task
     übergeordnete aufgabe, tâche parente, tarea padre, tarefa pai, родительская задача, 父任务, 親タスク, 상위 작업`,
  ],
  group: [
    "phase, section, section/column, stage, group, fase, etapa, faza, этап, 阶段, フェーズ, 단계, giai đoạn",
  ],
  active: [
    "active, aktiv, actief, actif, activo, activa, ativo, ativa, attiva, aktywne, aktivní, активная, etkin, アクティブ",
  ],
  type: ["type, task type, activity type, row type, typ, tipo, тип, 类型, 種別, 유형"],
  milestone: [
    "milestone, is milestone, meilenstein, mijlpaal, jalon, hito, marco, веха, 里程碑, マイルストーン, 마일스톤",
  ],
  summary: [
    "is summary, sammelvorgang, récapitulative, resumen, resumo, riepilogo, суммарная задача, 摘要, サマリー",
  ],
  lag: ["lag, lag time, lag days, zeitabstand, décalage, posposición, latência, запаздывание, 延隔时间"],
  constraint: [
    "constraint type, constraint, primary constraint, einschränkungsart, type de contrainte, tipo de restricción",
  ],
  constraintDate: [
    "constraint date, primary constraint date, einschränkungstermin, date de contrainte, fecha de restricción",
  ],
} as const;

const anyOf = (list: string): RegExp => new RegExp(keysOf(list).join("|"));

/** A heading with one of these in it may well hold the role, though it is not a name for it. */
export const STEMS = {
  after:
    anyOf(`predec, preced, depend, prereq, prerreq, antece, anterior, vorgäng, abhäng, voorafg, poprzed, předch
    предш, завис, öncül, 前置, 紧前, 依赖, 先行, 依存, 선행, pendahulu, trước`),
  successor: anyOf("successor, successeur, sucesor, sucessor, nachfolg, następ, последов, 紧后, 後続, 후속"),
  duration: anyOf(
    "durat, durac, durée, dauer, duur, durasi, trwani, trvání, длительн, продолжит, 工期, 期間, 기간",
  ),
  /** Work, which need not be the time that a task takes. */
  effort: anyOf("optimistic, likely, pessimistic, estimate, effort, hours, days"),
  /** The middle of three estimates. */
  likely: anyOf("likely, probable, provável, probabile, wahrscheinlich, realistic, вероятн, 最可能"),
  progress: anyOf(
    "complet, progres, done, abgeschlossen, fortschritt, achevé, avance, conclu, voltooid, заверш, выполн, 完成, 进度, 進捗, 達成, 완료",
  ),
  /** Numbers that are surely neither durations nor links. */
  other:
    anyOf(`slack, float, cost, priorit, priorid, cores, cpus, machine, memory, complet, progres, level, index, unnamed
    budget, kosten, coût, custo, puffer, holgura, marge, percent, sprint, стоимост`),
};

function wordTest(list: string): (text: string) => boolean {
  const keys = new Set(keysOf(list));
  return (text) => keys.has(keyOf(text));
}

export const isYes = wordTest(
  "yes, y, true, 1, x, ja, wahr, oui, vrai, sí, sim, tak, ano, да, evet, 是, はい, 예, ya, có",
);
export const isNo = wordTest(
  "no, n, false, 0, nein, falsch, nee, nej, nei, non, faux, não, nie, ne, нет, hayır, 否, いいえ, 아니요, tidak, không",
);

const isNoneWord =
  wordTest(`none, na, nan, null, nil, nothing, keine, keiner, nv, geen, ingen, aucun, aucune, néant, nc
  ninguna, ninguno, nod, nd, nenhuma, nenhum, nessuno, nessuna, brak, žádný, нет, нд, yok, 无, 無, なし, 없음, tidak ada, không`);

/** What people put in a cell that has nothing to hold. */
export const isNone = (text: string): boolean =>
  /^[-–—−_/∅]{1,4}$/.test(text) || (!/\d/.test(text) && isNoneWord(text));

export const isSummaryWord = wordTest(
  "summary, summary task, wbs summary, group, project, phase, section, sammelvorgang, fase, grupo, resumen, 阶段",
);
export const isMilestoneWord = wordTest(`${HEADINGS.milestone[0]}, start milestone, finish milestone`);
