// A year of L-Town in EPANET, with leaks that overlap and grow, in a town that differs from its model.
// usage: node town.mjs l-town.inp NAME SEED [LEAKS [rough]]
// It writes the loggers' readings to NAME.csv, and each leak's hourly flow to NAME-leaks.csv. With "rough", the loggers
// have offsets, noise and drift, and the demand of each neighbourhood wanders from week to week.
import { readFileSync, writeFileSync } from "node:fs";
import { Project, Workspace } from "epanet-js";

const [network, name, seed, leakCount = "19", rough] = process.argv.slice(2);
const HOURS = 365 * 24, OLD_LEAKS = 4;
const EN = { elevation: 0, emitter: 3, demand: 9, head: 10, diameter: 0, roughness: 2, flow: 8 };
const range = (count) => Array.from({ length: count }, (_, i) => i);
let state = Number(seed) * 7919 + 104729;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
const between = (low, high) => low + (high - low) * random();
const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
/** A value for each day, with this standard deviation and a memory of so many days. */
function wander(size, days) {
  let value = normal();
  return range(366).map(() => size * (value = value * (1 - 1 / days) + normal() * Math.sqrt(2 / days)));
}

const workspace = new Workspace(), text = readFileSync(network, "latin1");
await workspace.loadModule();
console.warn = () => {};
workspace.writeFile("town.inp", text);
const town = new Project(workspace);
town.open("town.inp", "report.txt", "");
town.setStatusReport(0);
town.setOption(1, 0.0005);
const junctions = range(town.getCount(0) - town.getCount(1)).map((i) => i + 1);
const pipes = range(town.getCount(2)).map((i) => i + 1).filter((link) => town.getLinkType(link) <= 1);
const ends = (pipe) => Object.values(town.getLinkNodes(pipe));
const pressure = (node) => town.getNodeValue(node, EN.head) - town.getNodeValue(node, EN.elevation);
for (const pipe of pipes) {
  for (const what of [EN.diameter, EN.roughness]) town.setLinkValue(pipe, what, town.getLinkValue(pipe, what) * between(0.9, 1.1));
}

// Each junction gets a year's pattern of its own, from the model's week of five-minute steps.
const weeks = range(town.getCount(3) + 1).map((pattern) => range(168).map((hour) => !pattern ? 1 :
  range(12).reduce((sum, i) => sum + town.getPatternValue(pattern, ((12 * hour + i) % town.getPatternLength(pattern)) + 1), 0) / 12));
const weather = wander(0.03, 10), neighbourhoods = new Map();
for (const node of junctions) {
  const week = range(168).fill(0), { x, y } = town.getCoordinates(node), square = [x, y].map((at) => Math.floor(at / 500)).join();
  for (const i of range(town.getNumberOfDemands(node))) {
    const base = town.getBaseDemand(node, i + 1) * between(0.9, 1.1), pattern = weeks[town.getDemandPattern(node, i + 1)];
    pattern.forEach((factor, hour) => (week[hour] += base * factor));
    town.setBaseDemand(node, i + 1, i ? 0 : 1);
  }
  if (!neighbourhoods.has(square)) neighbourhoods.set(square, wander(rough ? 0.05 : 0, 20));
  const local = neighbourhoods.get(square);
  town.addPattern(`own${node}`);
  const index = town.getPatternIndex(`own${node}`);
  town.setPattern(index, range(HOURS).map((hour) => {
    const day = Math.floor(hour / 24), season = 0.1 * Math.sin((2 * Math.PI * (day - 110)) / 365);
    return week[hour % 168] * (1 + season + weather[day] + local[day]) * between(0.6, 1.4);
  }));
  town.setDemandPattern(node, 1, index);
}

// Half of the new leaks are sudden, and half grow for one to three months. Those over 15 m³/h are repaired.
const inner = pipes.filter((pipe) => ends(pipe).every((node) => node <= junctions.length));
const leaks = range(OLD_LEAKS + Number(leakCount)).map((i) => {
  const old = i < OLD_LEAKS, flow = old ? between(5, 7) : 5 * 5.6 ** random(), start = old ? -1 : 24 * between(14, 330);
  const full = start + (old || i % 2 ? 0 : 24 * between(30, 90));
  return { pipe: inner.splice(Math.floor(random() * inner.length), 1)[0], flow, start, full, end: flow > 15 ? full + 24 * between(14, 45) : HOURS };
});
const loggers = [...text.matchAll(/^\s*(n\d+)\s.*PRESSURE SENSOR/gim)].map(([, id]) => ({
  id, node: town.getNodeIndex(id), offset: rough ? between(-0.5, 0.5) : 0, drift: wander(rough ? 0.005 : 0, 60) }));
const meters = ["p227", "p235", "PUMP_1"].map((id) => town.getLinkIndex(id)), tank = town.getNodeIndex("T1");

for (const [parameter, seconds] of [[0, HOURS * 3600], [3, 3600], [5, 3600], [1, 3600]]) town.setTimeParameter(parameter, seconds);
town.openH();
town.initH(0);
const hourly = range(HOURS).map(() => new Float64Array(4 + loggers.length + leaks.length));
for (let time = 0; time < HOURS * 3600; ) {
  const hour = Math.floor(time / 3600), emitters = new Map();
  const sizes = leaks.map(({ flow, start, full, end }) => hour < start || hour >= end ? 0 : (flow / Math.sqrt(45) / 2) * Math.min(1, (hour - start) / (full - start)) ** 2);
  leaks.forEach(({ pipe }, i) => ends(pipe).forEach((node) => emitters.set(node, (emitters.get(node) ?? 0) + sizes[i])));
  emitters.forEach((size, node) => town.setNodeValue(node, EN.emitter, size));
  town.runH();
  const values = [...meters.map((link) => town.getLinkValue(link, EN.flow)), pressure(tank), ...loggers.map(({ node }) => pressure(node)),
    ...leaks.map(({ pipe }, i) => ends(pipe).reduce((sum, node) => sum + sizes[i] * Math.sqrt(Math.max(0, pressure(node))), 0))];
  const level = pressure(tank), step = town.nextH(), risen = (pressure(tank) - level) / 2;
  // The tank moves during the step, and the pressures that it supplies move with it.
  [tank, ...loggers.map(({ node }) => node)].forEach((node, i) => (values[3 + i] += i === 0 || town.getNodeValue(node, EN.head) > 90 ? risen : 0));
  values.forEach((value, i) => (hourly[hour][i] += (value * step) / 3600));
  time += step;
}

const stamp = (hour) => new Date(Date.UTC(2019, 0, 1, hour)).toISOString().slice(0, 16);
const write = (file, heads, row) => writeFileSync(file, [["Time", ...heads], ...range(HOURS).map((hour) => [stamp(hour), ...row(hour).map((value) => value.toFixed(3))])].join("\n"));
write(`${name}.csv`, ["p227 (m3/h)", "p235 (m3/h)", "PUMP_1 (m3/h)", "T1 level (m)", ...loggers.map(({ id }) => `${id} (m)`)], (hour) => [
  ...range(4).map((i) => hourly[hour][i] * (rough && i < 3 ? 1 + 0.005 * normal() : 1)),
  ...loggers.map(({ offset, drift }, k) => hourly[hour][4 + k] + offset + drift[Math.floor(hour / 24)] + (rough ? 0.02 * normal() : 0))]);
write(`${name}-leaks.csv`, leaks.map(({ pipe }) => town.getLinkId(pipe)), (hour) => [...hourly[hour].slice(4 + loggers.length)]);
