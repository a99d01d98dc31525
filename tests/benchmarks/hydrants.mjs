// Compares the pressure of every hydrant with EPANET 2.3.5, for a model with fixed demands.
// Copy it to a scratch folder, run `npm install epanet-js@0.9.0` there, then:
//   node hydrants.mjs PATH/TO/nightline MODEL.inp FIRE_FLOW [SETTING=VALUE...]     the flow is in m³/h
// EPANET opens the export, so the edits of an option are checked too.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { Project, Workspace } from "epanet-js";

const [nightline, model, fireFlow, ...settings] = process.argv.slice(2);
const NODE_COUNT = 0, TANK_COUNT = 1, ELEVATION = 0, DEMAND = 9, HEAD = 10, FIRST_METRIC_UNIT = 5, ACCURACY = 1, DEMAND_MULTIPLIER = 4;
rmSync("edited.inp", { force: true });
const sets = [`fireFlow=${fireFlow}`, ...settings].flatMap((setting) => ["--set", setting]);
const output = execFileSync(nightline, ["run", "network", model, ...sets, "--export", "edited.inp", "--format", "json", "--tables", "hydrants"], { maxBuffer: 1 << 30 });
const hydrants = JSON.parse(output).results[0].tables.hydrants;

const workspace = new Workspace();
await workspace.loadModule();
console.warn = () => {};
workspace.writeFile("model.inp", readFileSync("edited.inp", "latin1"));
const project = new Project(workspace);
project.open("model.inp", "report.txt", "");
project.setStatusReport(0);
// Changing the toolkit's units would change the power of a pump, so ours are converted. These are each flow unit in one ft³/s.
const perCubicMetre = [1, 448.831, 0.64632, 0.5382, 1.9837, 28.317, 1699, 2.4466, 101.94, 2446.6, 0.028317][project.getFlowUnits()] / 101.94;
const metres = project.getFlowUnits() < FIRST_METRIC_UNIT ? 0.3048 : 1;
project.addPattern("fire");
const junctions = Array.from({ length: project.getCount(NODE_COUNT) - project.getCount(TANK_COUNT) }, (_, i) => i + 1);
junctions.forEach((node) => project.addDemand(node, 0, "fire", "fire"));

let peak = { demand: -1 };
project.openH();
project.initH(0);
do {
  const time = project.runH(), demand = junctions.reduce((sum, node) => sum + Math.max(0, project.getNodeValue(node, DEMAND)), 0);
  if (demand > peak.demand * (1 + 1e-6)) peak = { time, demand };
} while (project.nextH() > 0);

const ownAccuracy = project.getOption(ACCURACY);
function runToPeak() {
  project.setOption(ACCURACY, ownAccuracy);
  project.initH(10);
  while (project.runH() < peak.time) project.nextH();
  project.setOption(ACCURACY, 1e-6);
}

function difference(row) {
  const node = project.getNodeIndex(row.node), draw = (flow) => project.setBaseDemand(node, project.getNumberOfDemands(node), flow);
  draw((fireFlow * perCubicMetre) / project.getOption(DEMAND_MULTIPLIER));
  project.runH();
  const pressure = metres * Math.max(0, project.getNodeValue(node, HEAD) - project.getNodeValue(node, ELEVATION));
  draw(0);
  project.runH();
  return { node: row.node, metres: Math.abs(pressure - (row.firePressure ?? Infinity)) };
}

// One fire can trip a control and leave a pump switched for the next, so a hydrant that differs is tried again from the start.
runToPeak();
const differences = hydrants.map((row) => {
  const first = difference(row);
  return first.metres > 0.005 ? (runToPeak(), difference(row)) : first;
}).sort((a, b) => b.metres - a.metres);
const failing = hydrants.filter((row) => !row.verdict.startsWith("Passes")).length;
console.log(`${model}: ${hydrants.length} hydrants, of which ${failing} fail. ${differences.filter((each) => each.metres > 0.05).length} differ by more than 0.05 m.`,
  `The worst is ${differences[0].node}, by ${differences[0].metres.toFixed(4)} m.`);
