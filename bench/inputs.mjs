/** A seeded stream of numbers in [0, 1). */
export function stream(seed) {
  let state = seed * 7919 + 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export const SEEDS = [1, 2, 3];

export const many = (length, make) => Array.from({ length }, (_, index) => make(index));
export const column = (cells) => cells.map((cell) => [cell]);
export const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** Votes from 10³ to 10⁷. */
export function randomVotes(lists, seed) {
  const random = stream(seed);
  return many(lists, () => 1000 + Math.floor(random() * (1e7 - 1000)));
}

/** Parties and districts of different sizes; a fifth of the cells, but none of the first party, are empty. */
export function randomTable(parties, districts, seats, seed) {
  const random = stream(seed);
  const sizes = many(districts, () => 1 + random() * 2);
  const counts = sizes.map((size) => Math.floor((size / total(sizes)) * seats));
  for (let district = 0; total(counts) < seats; district++) counts[district]++;
  const table = many(parties, (party) => {
    const strength = 0.05 + random() ** 2;
    return counts.map((count) =>
      party > 0 && random() < 0.2 ? 0 : Math.ceil(strength * count * count * (0.5 + random()) * 300),
    );
  });
  return { table, seats: counts };
}

/** The shape of the Swiss National Council, with invented votes: 534 lists in alliances, 26 cantons, 200 seats. */
export function nationalCouncil(seed) {
  const random = stream(seed);
  const seats = [35, 24, 9, 1, 4, 1, 1, 1, 3, 7, 6, 5, 7, 2, 1, 1, 12, 5, 16, 6, 8, 19, 8, 4, 12, 2];
  const districts = seats.flatMap((count, district) =>
    many(count === 1 ? 3 : Math.round(17 + count * 0.92), () => district),
  );
  while (districts.length < 534) districts.push(0);
  districts.length = 534;
  const alliances = districts.map((district) =>
    seats[district] > 1 && random() < 0.85 ? 1 + Math.floor(random() * 4) : 0,
  );
  const subAlliances = alliances.map((alliance) =>
    alliance && random() < 0.8 ? 1 + Math.floor(random() * 2) : 0,
  );
  const votes = districts.map((district) => Math.ceil(seats[district] ** 2 * (40 + 3000 * random() ** 6)));
  return { votes, seats, rules: { districts, alliances, subAlliances } };
}
