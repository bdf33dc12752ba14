export const seeds = new Map<string, { name: string; notes: string[] }>();

export function resetSeeds() {
  seeds.clear();
  seeds.set('7', { name: 'Bean', notes: ['Sow in May'] });
  seeds.set('8', { name: 'Pea', notes: [] });
}

/** As long as a database would take. */
export const roundTrip = () => new Promise((resolve) => setTimeout(resolve, 2));
