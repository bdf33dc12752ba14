/** The input types whose values are numbers underneath: HTML, "The input element". */
import type { HostNode } from 'furrow';

import { getAttribute } from './attributes';
import { inputType } from './input-type';

interface Scale {
  /** `NaN` for a text that is not valid. */
  readonly parse: (text: string) => number;
  readonly print: (number: number) => string;
  /** What a `step` of 1 comes to. */
  readonly unit: number;
  readonly defaultStep: number;
}

export interface Limits {
  /** `NaN` where there is no limit. */
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** The value that steps are counted from. */
  readonly base: number;
}

const DAY = 86_400_000;

function parseFloatingPoint(text: string): number {
  const isValid = /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(+text);
  return isValid ? Number(text) : NaN;
}

function parseDate(text: string): number {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  // `Date.parse` rolls 30 February over into March.
  return new Date(time).getUTCDate() === Number(text.slice(-2)) ? time : NaN;
}

function parseTime(text: string): number {
  const isValid = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/.test(text);
  return isValid ? Date.parse(`1970-01-01T${text}Z`) : NaN;
}

function parseDateAndTime(text: string): number {
  return /[T ]/.test(text.charAt(10))
    ? parseDate(text.slice(0, 10)) + parseTime(text.slice(11))
    : NaN;
}

function parseMonth(text: string): number {
  const [, year, month] = /^(\d{4})-(0[1-9]|1[0-2])$/.exec(text) ?? [];
  return (Number(year) - 1970) * 12 + Number(month) - 1;
}

function parseWeek(text: string): number {
  const [, year, week] = /^(\d{4})-W(0[1-9]|[1-4]\d|5[0-3])$/.exec(text) ?? [];
  // The first week of a year is the one with 4 January in it.
  const fourth = new Date(Date.UTC(Number(year), 0, 4));
  return fourth.getTime() + ((Number(week) - 1) * 7 - ((fourth.getUTCDay() + 6) % 7)) * DAY;
}

function printDateAndTime(time: number): string {
  return new Date(time).toISOString().replace(/(:00)?\.000Z$|Z$/, '');
}

function printMonth(months: number): string {
  return printDateAndTime(Date.UTC(1970, months)).slice(0, 7);
}

function printWeek(time: number): string {
  // A week belongs to the year that its Thursday is in.
  const thursday = new Date(time + (3 - ((new Date(time).getUTCDay() + 6) % 7)) * DAY);
  const year = thursday.getUTCFullYear();
  const week = Math.floor((thursday.getTime() - Date.UTC(year)) / (7 * DAY)) + 1;
  return `${year}-W${String(week).padStart(2, '0')}`;
}

const printDate = (time: number): string => printDateAndTime(time).slice(0, 10);
const printTime = (time: number): string => printDateAndTime(time).slice(11);

const SCALES: Record<string, Scale | undefined> = {
  number: { parse: parseFloatingPoint, print: String, unit: 1, defaultStep: 1 },
  range: { parse: parseFloatingPoint, print: String, unit: 1, defaultStep: 1 },
  date: { parse: parseDate, print: printDate, unit: DAY, defaultStep: 1 },
  month: { parse: parseMonth, print: printMonth, unit: 1, defaultStep: 1 },
  week: { parse: parseWeek, print: printWeek, unit: 7 * DAY, defaultStep: 1 },
  time: { parse: parseTime, print: printTime, unit: 1000, defaultStep: 60 },
  'datetime-local': {
    parse: parseDateAndTime,
    print: printDateAndTime,
    unit: 1000,
    defaultStep: 60,
  },
};

export function isNumeric(node: HostNode): boolean {
  return SCALES[inputType(node) ?? ''] !== undefined;
}

/** The number that `text` stands for in this input, or `NaN`. */
export function toNumber(node: HostNode, text: string | null): number {
  return SCALES[inputType(node) ?? '']?.parse(text ?? '') ?? NaN;
}

/** The text that stands for a number in this input, or none for `NaN`. */
export function fromNumber(node: HostNode, number: number): string {
  const scale = SCALES[inputType(node) ?? ''];
  return scale && !Number.isNaN(number) ? scale.print(number) : '';
}

export function limitsOf(node: HostNode): Limits {
  const type = inputType(node) ?? '';
  const { unit = 1, defaultStep = NaN } = SCALES[type] ?? {};
  const read = (name: string, fallback: number): number => {
    const value = toNumber(node, getAttribute(node, name));
    return Number.isNaN(value) ? fallback : value;
  };

  const given = getAttribute(node, 'step');
  const step = Number(given) > 0 ? Number(given) : defaultStep;
  return {
    min: read('min', type === 'range' ? 0 : NaN),
    max: read('max', type === 'range' ? 100 : NaN),
    step: given === 'any' ? NaN : step * unit,
    base: read('min', read('value', type === 'week' ? -3 * DAY : 0)),
  };
}

/** How many steps `value` lies from the base, less the noise of binary fractions. */
export function stepsTo(value: number, { base, step }: Limits): number {
  return Number(((value - base) / step).toFixed(7));
}

/** The value that lies a whole number of steps from the base, and as near to it as the limits allow. */
export function valueAtStep(steps: number, limits: Limits): number {
  const { min, max, base, step } = limits;
  if (steps > stepsTo(max, limits)) steps = Math.floor(stepsTo(max, limits));
  if (steps < stepsTo(min, limits)) steps = Math.ceil(stepsTo(min, limits));
  return Number((base + steps * step).toPrecision(15));
}

/** The number that lies `count` steps up from the one that `text` stands for. */
export function stepped(node: HostNode, text: string, count: number): number {
  const given = limitsOf(node);
  const limits = { ...given, step: given.step || 1 };
  const steps = stepsTo(toNumber(node, text) || 0, limits);
  return valueAtStep((count > 0 ? Math.floor(steps) : Math.ceil(steps)) + count, limits);
}
