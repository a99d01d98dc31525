// Runs EPANET 2.3.5 as a peer.
// Copy it to a scratch folder, run `npm install epanet-js@0.9.0` there, then:
//   node epanet.mjs PATH/TO/nightline MODEL.inp...   compares heads at every node and report time
//   node epanet.mjs time MODEL.inp...                times whole runs, without reading the file
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { Project, Workspace } from "epanet-js";

const [nightline, ...models] = process.argv.slice(2);
const workspace = new Workspace();
await workspace.loadModule();
console.warn = () => {};
const NODE_COUNT = 0, HEAD = 10, FIRST_METRIC_UNIT = 5;

function open(model) {
  workspace.writeFile("model.inp", readFileSync(model, "latin1"));
  const project = new Project(workspace);
  project.open("model.inp", "report.txt", "");
  project.setStatusReport(0);
  return project;
}

function simulate(project, atEachStep) {
  project.openH();
  project.initH(0);
  do atEachStep(project.runH());
  while (project.nextH() > 0);
  project.close();
}

function time(model) {
  const seconds = [1, 2, 3, 4, 5].map(() => {
    const project = open(model), start = performance.now();
    simulate(project, () => {});
    return (performance.now() - start) / 1000;
  });
  console.log(`${model}: EPANET takes ${seconds.sort((a, b) => a - b)[2].toFixed(2)} s`);
}

function compare(model) {
  const output = execFileSync(nightline, ["run", "network", model, "--format", "json", "--tables", "nodes"], { maxBuffer: 1 << 30 });
  const ours = new Map(JSON.parse(output).results[0].tables.nodes.map((row) => [`${Math.round(row.hour * 3600)} ${row.node}`, row.head]));
  const project = open(model);
  const metres = project.getFlowUnits() < FIRST_METRIC_UNIT ? 0.3048 : 1;
  let worst = 0, place = "", compared = 0;
  simulate(project, (time) => {
    for (let node = 1; node <= project.getCount(NODE_COUNT); node++) {
      const key = `${time} ${project.getNodeId(node)}`;
      const difference = Math.abs(ours.get(key) - metres * project.getNodeValue(node, HEAD));
      compared += ours.has(key) ? 1 : 0;
      if (difference > worst) [worst, place] = [difference, key];
    }
  });
  console.log(`${model}: ${compared} of ${ours.size} heads compared, worst ${worst.toFixed(5)} m (seconds and node: ${place})`);
}

models.forEach(nightline === "time" ? time : compare);
