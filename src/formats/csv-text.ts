import Papa from "papaparse";

/** Rows of escaped cells as CSV. It ends with a line break. */
export const csvText = (rows: string[][]): string => `${Papa.unparse(rows, { newline: "\n" })}\n`;
