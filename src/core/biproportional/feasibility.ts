import { incidenceOf, type Incidence } from "../flow/network";
import { filled, indices, sumOf } from "../numbers/integers";
import { ApportionmentError } from "../problem";
import type { Table } from "./table";

/** Throws, naming the parties and districts at fault, unless some table of seats meets both sets of totals. */
export function checkFeasible(table: Table, totals: readonly number[]): void {
  const { parties, tails, heads, lower } = table;
  const left = totals.slice();
  lower.forEach((seats, cell) => {
    left[tails[cell]] -= seats;
    left[heads[cell]] -= seats;
  });
  const overdrawn = left.findIndex((seats) => seats < 0);
  if (overdrawn >= 0) {
    const districts = heads
      .filter((_, cell) => lower[cell] > 0 && tails[cell] === overdrawn)
      .map((node) => node - parties);
    const [needed, available] = [districts.length, totals[overdrawn]];
    throw new ApportionmentError({
      code: "winners-without-seats",
      parties: [overdrawn],
      districts,
      needed,
      available,
    });
  }

  const flow = new MaximumFlow(table, left);
  flow.placeAll();
  if (left.every((seats) => seats === 0)) return;

  // Either side shows the same shortage. The one with fewer names is the clearer message.
  const [crowded, empty] = [true, false].map((ofParties) => flow.stuck(ofParties));
  const ofParties = crowded.length <= empty.length;
  const nodes = ofParties ? crowded : empty;
  const own = nodes.filter((node) => node < parties === ofParties);
  const needed = sumOf(own.map((node) => totals[node]));
  throw new ApportionmentError({
    code: ofParties ? "parties-without-room" : "districts-unfilled",
    parties: nodes.filter((node) => node < parties),
    districts: nodes.filter((node) => node >= parties).map((node) => node - parties),
    needed,
    available: needed - sumOf(own.map((node) => left[node])),
  });
}

/** Places as many seats as the totals allow, whatever the votes (Dinic). */
class MaximumFlow {
  private readonly incidence: Incidence;
  private readonly placed: number[];
  private depths: number[] = [];
  private cursor: number[] = [];

  constructor(
    private readonly table: Table,
    private readonly left: number[],
  ) {
    this.incidence = incidenceOf(table);
    this.placed = filled(table.tails.length, 0);
  }

  placeAll(): void {
    for (let moved = 1; moved > 0;) {
      moved = 0;
      this.depths = this.depthsFrom(true);
      this.cursor = this.incidence.start.slice();
      for (let party = 0; party < this.table.parties; party++) {
        const seats = this.send(party, this.left[party]);
        this.left[party] -= seats;
        moved += seats;
      }
    }
  }

  /** The parties, or districts, with seats left over, and all that could make way for them. */
  stuck(ofParties: boolean): number[] {
    const depths = this.depthsFrom(ofParties);
    return indices(this.table.nodes).filter((node) => depths[node] >= 0);
  }

  private depthsFrom(ofParties: boolean): number[] {
    const { nodes, parties, tails, heads } = this.table;
    const { start, arcs } = this.incidence;
    const depths = filled(nodes, -1);
    const reached = indices(nodes).filter((node) => node < parties === ofParties && this.left[node] > 0);
    for (const node of reached) depths[node] = 0;
    for (const node of reached) {
      for (let at = start[node]; at < start[node + 1]; at++) {
        const other = tails[arcs[at]] + heads[arcs[at]] - node;
        if (depths[other] >= 0 || (node < parties !== ofParties && this.placed[arcs[at]] === 0)) continue;
        depths[other] = depths[node] + 1;
        reached.push(other);
      }
    }
    return depths;
  }

  private send(node: number, seats: number): number {
    const { parties, tails, heads } = this.table;
    const isParty = node < parties;
    let sent = isParty ? 0 : Math.min(seats, this.left[node]);
    this.left[node] -= sent;
    while (sent < seats && this.cursor[node] < this.incidence.start[node + 1]) {
      const cell = this.incidence.arcs[this.cursor[node]];
      const other = tails[cell] + heads[cell] - node;
      const offered = isParty ? seats - sent : Math.min(seats - sent, this.placed[cell]);
      const taken =
        offered > 0 && this.depths[other] === this.depths[node] + 1 ? this.send(other, offered) : 0;
      this.placed[cell] += isParty ? taken : -taken;
      sent += taken;
      if (sent < seats) this.cursor[node]++;
    }
    return sent;
  }
}
