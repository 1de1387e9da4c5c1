type Graph = readonly (readonly number[])[];

/** Breadth first from `root`, the less connected neighbours first. */
function spread(graph: Graph, root: number, visits: Int32Array, mark: number): number[] {
  const order = [root];
  visits[root] = mark;
  for (let next = 0; next < order.length; next++) {
    for (const neighbour of graph[order[next]]) {
      if (visits[neighbour] === mark) continue;
      visits[neighbour] = mark;
      order.push(neighbour);
    }
  }
  return order;
}

function reverseCuthillMcKee(neighbours: Graph): number[] {
  const graph = neighbours.map((list) => [...list].sort((a, b) => neighbours[a].length - neighbours[b].length));
  const visits = new Int32Array(graph.length);
  const order: number[] = [];
  let mark = 0;
  for (let vertex = 0; vertex < graph.length; vertex++) {
    if (visits[vertex] > 0) continue;
    // The last vertex reached is far from the root, so starting again from it gives narrow levels.
    let part = [vertex];
    for (let pass = 0; pass < 3; pass++) part = spread(graph, part[part.length - 1], visits, ++mark);
    for (const reached of part) order.push(reached);
  }
  return order.reverse();
}

/** For a tree, such as a mast with its guys in pieces: each branch in turn, the largest first, and then its root. */
function branchesFirst(graph: Graph): number[] {
  const [parents, sizes] = [new Int32Array(graph.length).fill(-1), new Int32Array(graph.length).fill(1)];
  const reached = spread(graph, 0, new Int32Array(graph.length), 1);
  if (reached.length < graph.length) return graph.map((_, vertex) => vertex);
  for (const vertex of reached)
    for (const next of graph[vertex]) if (next !== 0 && parents[next] < 0) parents[next] = vertex;
  for (const vertex of reached.slice(1).reverse()) sizes[parents[vertex]] += sizes[vertex];
  const [order, waiting]: number[][] = [[], [0]];
  while (waiting.length > 0) {
    const vertex = waiting.pop() as number;
    order.push(vertex);
    waiting.push(...graph[vertex].filter((next) => parents[next] === vertex).sort((a, b) => sizes[b] - sizes[a]));
  }
  return order.reverse();
}

function profileOf(graph: Graph, order: readonly number[]): number {
  const place = new Int32Array(order.length);
  order.forEach((vertex, i) => (place[vertex] = i));
  return order.reduce(
    (sum, vertex, i) => sum + graph[vertex].reduce((height, other) => Math.max(height, i - place[other]), 0),
    0,
  );
}

/** An order of the vertices that keeps the band narrow. The given order stays when it is as good. */
export function narrowOrder(graph: Graph): number[] {
  const given = graph.map((_, vertex) => vertex);
  const profile = profileOf(graph, given);
  if (profile <= graph.length) return given;
  const isTree = graph.reduce((ends, neighbours) => ends + neighbours.length, 0) === 2 * graph.length - 2;
  const orders = [given, reverseCuthillMcKee(graph), ...(isTree ? [branchesFirst(graph)] : [])];
  const profiles = orders.map((order) => profileOf(graph, order));
  return orders[profiles.indexOf(Math.min(...profiles))];
}
