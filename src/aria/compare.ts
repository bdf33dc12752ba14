/**
 * The two sides of the diff for a template that does not match. What does match is written in the
 * template's words on both sides, so that patterns and omissions do not show as differences.
 */
import { inFull, type AriaChild, type AriaNode, type PropertyName } from './aria-node';
import {
  childrenFor,
  hasRole,
  matches,
  matchesKey,
  matchesName,
  matchesText,
  siblingLists,
} from './match';
import { itemOf, keyOf, printItems, propertyItems, type Item } from './outline';
import type { Content, Template } from './template';

const MATCH = 8;

export function compare(
  tree: readonly AriaChild[],
  template: Content,
): { expected: string; actual: string } {
  const score = (list: readonly AriaChild[]): number =>
    template.children
      .map((wanted) =>
        list.reduce((best, child) => Math.max(best, likeness(child, wanted, false)), 0),
      )
      .reduce((sum, each) => sum + each, 0);
  const closest = siblingLists(tree)
    .map((list) => ({ list, score: score(list) }))
    .reduce((best, each) => (each.score > best.score ? each : best));
  return {
    expected: printItems(writtenContent(template)),
    actual: printItems([...modeItems(template), ...foundList(closest.list, template, false)]),
  };
}

/** From 0, for nothing in common, up to `MATCH`. */
function likeness(child: AriaChild, wanted: Template, isDeep: boolean): number {
  if (matches(child, wanted, isDeep)) return MATCH;
  if (typeof child === 'string' || typeof wanted === 'string')
    return Number(typeof child === typeof wanted);
  if (!hasRole(child, wanted.role)) return 0;
  return 1 + Number(matchesName(child, wanted.name)) + Number(matchesKey(child, wanted));
}

function modeItems({ mode }: Content): Item[] {
  return mode ? [{ key: '/children', value: mode }] : [];
}

function writtenContent(content: Content): Item[] {
  return [...modeItems(content), ...propertyItems(content), ...content.children.map(written)];
}

function written(template: Template): Item {
  if (typeof template === 'string') return itemOf(template);
  return { key: template.key, items: writtenContent(template) };
}

/** Gives each template the child that is most like it. The closest pairs choose first. */
function pair(
  list: readonly AriaChild[],
  templates: Template[],
  isDeep: boolean,
): Map<number, Template> {
  const candidates = templates.flatMap((template, place) =>
    list.map((child, index) => ({
      template,
      place,
      index,
      score: likeness(child, template, isDeep),
    })),
  );
  const pairs = new Map<number, Template>();
  const taken = new Set<number>();
  for (const { template, place, index } of candidates
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)) {
    if (pairs.has(index) || taken.has(place)) continue;
    pairs.set(index, template);
    taken.add(place);
  }
  return pairs;
}

function foundList(list: readonly AriaChild[], content: Content, isDeep: boolean): Item[] {
  const { children, mode = isDeep ? 'deep-equal' : 'contain' } = content;
  const pairs = pair(list, children, mode === 'deep-equal');
  // What the template leaves out is only of interest if it must not be there, or may be what it meant.
  const showsAll = mode !== 'contain' || pairs.size < children.length;

  return list.flatMap((child, index) => {
    const template = pairs.get(index);
    if (template === undefined) return showsAll ? [itemOf(child)] : [];
    return [found(child, template, mode === 'deep-equal')];
  });
}

function found(child: AriaChild, template: Template, isDeep: boolean): Item {
  if (matches(child, template, isDeep)) return written(template);
  if (typeof child === 'string' || typeof template === 'string') return itemOf(child);

  const properties: AriaNode['properties'] = {};
  for (const [name, wanted] of Object.entries(template.properties) as [PropertyName, string][]) {
    const actual = inFull(child).properties[name];
    properties[name] = matchesText(actual, wanted) ? wanted : actual;
  }
  return {
    key: matchesKey(child, template) ? template.key : keyOf(child),
    items: [
      ...modeItems(template),
      ...propertyItems({ properties }),
      ...foundList(childrenFor(child, template), template, isDeep),
    ],
  };
}
