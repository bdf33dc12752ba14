import { describeValue, misuse, type Props } from 'furrow';

/** Throws unless `given` is an object of finite numbers, each under one of these names. */
export function checkNumbers(caller: string, given: unknown, names: string[]): void {
  const expects = `\`${caller}\` expects any of \`{ ${names.join(', ')} }\``;
  if (typeof given !== 'object' || given === null) {
    throw misuse(`${expects}, but got ${describeValue(given)}.`);
  }
  for (const [name, value] of Object.entries(given as Props)) {
    if (!names.includes(name)) throw misuse(`${expects}, but got \`${name}\`.`);
    if (value === undefined || Number.isFinite(value)) continue;
    throw misuse(`\`${name}\` must be a finite number, but it is ${describeValue(value)}.`);
  }
}
