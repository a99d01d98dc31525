// What an analyst might ask DuckDB for: a file of meter readings, summed by zone and month.
// "plain" adds up the column as it stands. "differences" first takes each account's volume between two readings.
// usage, in a folder with `npm install @duckdb/node-api`: node billing.mjs FILE plain|differences
import { DuckDBInstance } from "@duckdb/node-api";

const instance = await DuckDBInstance.create();
const connection = await instance.connect();
await connection.run(`SET VARIABLE file = '${process.argv[2].replaceAll("'", "''")}'`);
const volume = process.argv[3] === "plain" ? "reading" : "reading - lag(reading) OVER (PARTITION BY account ORDER BY day)";
const months = await connection.runAndReadAll(`
  SELECT zone, date_trunc('month', day) AS month, sum(volume) FROM (
    SELECT zone, day, ${volume} AS volume
    FROM read_csv(getvariable('file'), header = true, columns = {account: 'VARCHAR', zone: 'VARCHAR', day: 'DATE', reading: 'DOUBLE'}))
  GROUP BY zone, month ORDER BY zone, month`);
console.log(months.getRows().join("\n"));
