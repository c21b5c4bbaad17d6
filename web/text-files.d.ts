/** The build gives these files of examples/ as text. */
declare module "*.csv" {
  const text: string;
  export default text;
}
declare module "*.dot" {
  const text: string;
  export default text;
}
declare module "*_log" {
  const text: string;
  export default text;
}
