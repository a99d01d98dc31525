// Compares Nightline's heads with EPANET 2.3.5's, at every node and report time of each model.
// Copy it to a scratch folder, run `npm install epanet-js@0.9.0` there, then:
//   node compare-epanet.mjs PATH/TO/nightline MODEL.inp...
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { Project, Workspace } from "epanet-js";

const [nightline, ...models] = process.argv.slice(2);
const workspace = new Workspace();
await workspace.loadModule();
console.warn = () => {};
const NODE_COUNT = 0, HEAD = 10, FIRST_METRIC_UNIT = 5;

for (const model of models) {
  const output = execFileSync(nightline, ["run", "network", model, "--format", "json", "--tables", "nodes"], { maxBuffer: 1 << 30 });
  const ours = new Map(JSON.parse(output).results[0].tables.nodes.map((row) => [`${Math.round(row.hour * 3600)} ${row.node}`, row.head]));
  workspace.writeFile("model.inp", readFileSync(model, "latin1"));
  const project = new Project(workspace);
  project.open("model.inp", "report.txt", "");
  const metres = project.getFlowUnits() < FIRST_METRIC_UNIT ? 0.3048 : 1;
  let worst = 0, place = "", compared = 0;
  project.openH();
  project.initH(0);
  do {
    const time = project.runH();
    for (let node = 1; node <= project.getCount(NODE_COUNT); node++) {
      const key = `${time} ${project.getNodeId(node)}`;
      const difference = Math.abs(ours.get(key) - metres * project.getNodeValue(node, HEAD));
      compared += ours.has(key) ? 1 : 0;
      if (difference > worst) [worst, place] = [difference, key];
    }
  } while (project.nextH() > 0);
  project.close();
  console.log(`${model}: ${compared} of ${ours.size} heads compared, worst ${worst.toFixed(5)} m (seconds and node: ${place})`);
}
