/** `CSSStyleSheet` and its rules: live views of the parsed rules, made when a script asks for them. */
import { sharedState } from '#core';
import type { HostNode } from 'furrow';

import { itemsOf } from '../../html/css-text';
import { listOf, pageList } from '../../html/list';
import { getAttribute } from '../model/attributes';
import { standInOf } from '../model/stand-in-of';
import type { Declared } from '../model/style';
import { writtenStyleView, type StyleDeclaration } from './declaration-view';
import { parseRules, TRAILING, type Rule } from './rule';
import { ruleIndex } from './rule-index';
import { Sheet } from './sheet';
import { documentSheets, noteRules, sheetOf, sheetsIn } from './sheets';

const views = sharedState('dom.sheetViews', () => new WeakMap<object, object>());

function viewOf<View extends object>(model: object, create: () => View): View {
  if (!views.has(model)) views.set(model, create());
  return views.get(model) as View;
}

function printDeclarations(list: readonly Declared[]): string {
  const print = ({ name, value, isImportant }: Declared): string =>
    `${name}: ${value}${isImportant ? ' !important' : ''};`;
  return list.map(print).join(' ');
}

function printRule({ kind, prelude, declarations, rules }: Rule): string {
  if (kind === TRAILING) return printDeclarations(declarations);
  const head = kind ? `@${kind} ${prelude}`.trim() : prelude;
  if (!rules) return `${head};`;
  return `${head} {${printDeclarations(declarations)}${rules.map(printRule).join('')}}`;
}

function mediaList(text: string): string[] {
  const list = listOf(text.trim() ? itemsOf(text) : []);
  return Object.defineProperty(list, 'mediaText', { value: list.join(', ') });
}

/** What a sheet and a rule with a block share: a list of rules. */
abstract class RuleHolder {
  protected abstract rules(): Rule[];
  /** Has the cascade take note of a change: inside one of the rules, at their end, or elsewhere. */
  abstract noteEdit(where?: Rule | 'end'): void;

  /** It copies nothing: libraries read its length for each rule that they insert. */
  get cssRules(): RuleView[] {
    const at = (index: number): RuleView | undefined => {
      const rule = this.rules()[index];
      return rule && viewOf(rule, () => new (RULE_CLASSES.get(rule.kind) ?? RuleView)(rule, this));
    };
    const isIndex = (key: string | symbol): boolean => typeof key === 'string' && /^\d+$/.test(key);
    return viewOf(
      this,
      () =>
        new Proxy<RuleView[]>([], {
          has: (list, key) => (isIndex(key) ? Number(key) < this.rules().length : key in list),
          get: (list, key): unknown => {
            if (key === 'length') return this.rules().length;
            if (key === 'item') return (index: number) => at(index) ?? null;
            return isIndex(key) ? at(Number(key)) : Reflect.get(list, key);
          },
        }),
    );
  }

  insertRule(text: string, index = 0): number {
    this.#checkIndex(index, this.rules().length);
    const [rule, another] = parseRules(String(text));
    if (!rule || another) {
      const message = `insertRule() takes one rule of CSS, but got ${JSON.stringify(text)}.`;
      throw new DOMException(message, 'SyntaxError');
    }
    this.rules().splice(index, 0, rule);
    this.noteEdit(index === this.rules().length - 1 ? 'end' : undefined);
    return index;
  }

  deleteRule(index: number): void {
    this.#checkIndex(index, this.rules().length - 1);
    this.rules().splice(index, 1);
    this.noteEdit();
  }

  #checkIndex(index: number, last: number): void {
    if (index >= 0 && index <= last) return;
    const message = `There is no place ${index} among ${this.rules().length} rules.`;
    throw new DOMException(message, 'IndexSizeError');
  }
}

const TYPES = ['', 'charset', 'import', 'media', 'font-face', 'page', 'keyframes'];

class RuleView extends RuleHolder {
  static {
    const constants = { STYLE_RULE: 1, IMPORT_RULE: 3, MEDIA_RULE: 4, FONT_FACE_RULE: 5 };
    Object.assign(this, constants, { KEYFRAMES_RULE: 7, SUPPORTS_RULE: 12 });
  }

  readonly #rule: Rule;
  readonly #holder: RuleHolder;

  constructor(rule: Rule, holder: RuleHolder) {
    super();
    this.#rule = rule;
    this.#holder = holder;
  }

  protected rules(): Rule[] {
    return this.#rule.rules ?? [];
  }

  noteEdit(): void {
    this.#holder.noteEdit(this.#rule);
  }

  get type(): number {
    return this.#rule.kind === 'supports' ? 12 : TYPES.indexOf(this.#rule.kind) + 1;
  }

  get cssText(): string {
    return printRule(this.#rule);
  }

  get parentRule(): RuleHolder | null {
    return this.#holder instanceof RuleView ? this.#holder : null;
  }

  get parentStyleSheet(): RuleHolder {
    return this.#holder instanceof RuleView ? this.#holder.parentStyleSheet : this.#holder;
  }

  get selectorText(): string | undefined {
    return this.#preludeOf('');
  }

  set selectorText(text: string) {
    if (this.#rule.kind === '') this.#rule.prelude = text;
    this.noteEdit();
  }

  get conditionText(): string | undefined {
    return this.#preludeOf('media', 'supports', 'container');
  }

  get media(): string[] | undefined {
    return this.#rule.kind === 'media' ? mediaList(this.#rule.prelude) : undefined;
  }

  get name(): string | undefined {
    return this.#preludeOf('keyframes', 'layer');
  }

  get style(): StyleDeclaration | undefined {
    const rule = this.#rule;
    if (!['', TRAILING, 'font-face', 'page'].includes(rule.kind)) return undefined;
    const replace = (declarations: Declared[]): void => {
      rule.declarations = declarations;
      this.noteEdit();
    };
    return writtenStyleView(() => rule.declarations, {
      text: () => printDeclarations(rule.declarations),
      write(declared) {
        const others = rule.declarations.filter(({ name }) => name !== declared.name);
        replace(declared.value ? [...others, declared] : others);
      },
      writeText: (text) => replace(parseRules(`a{${text}}`)[0]?.declarations ?? []),
    });
  }

  #preludeOf(...kinds: string[]): string | undefined {
    return kinds.includes(this.#rule.kind) ? this.#rule.prelude : undefined;
  }
}

const RULE_CLASSES = new Map(
  ['', 'media', 'supports', 'keyframes'].map((kind) => [kind, class extends RuleView {}]),
);

class SheetView extends RuleHolder {
  readonly #sheet: Sheet;

  constructor(sheet?: unknown) {
    super();
    // A script's `new CSSStyleSheet()` gives nothing, or options.
    this.#sheet =
      sheet instanceof Object && 'isParsed' in sheet ? (sheet as Sheet) : new Sheet(null);
  }

  protected rules(): Rule[] {
    return this.#sheet.rules;
  }

  noteEdit(where?: Rule | 'end'): void {
    if (typeof where === 'object') ruleIndex.forget(where);
    this.#sheet.isEdited = true;
    noteRules(this.#sheet, where === 'end' ? 'appended' : 'other');
  }

  get type(): string {
    return 'text/css';
  }

  get href(): null {
    return null;
  }

  get ownerNode(): HTMLElement | null {
    return standInOf(this.#sheet.owner);
  }

  get media(): string[] {
    const { owner } = this.#sheet;
    return mediaList((owner && getAttribute(owner, 'media')) ?? '');
  }

  get disabled(): boolean {
    return this.#sheet.isDisabled;
  }

  set disabled(disabled: boolean) {
    this.#sheet.isDisabled = Boolean(disabled);
  }
}

const sheetView = (sheet: Sheet): SheetView => viewOf(sheet, () => new SheetView(sheet));

/** A `style` element's `sheet`. */
export function styleSheetOf(style: HostNode): { disabled: boolean } | null {
  const sheet = sheetOf(style);
  return sheet && sheetView(sheet);
}

/** `document.styleSheets`. */
export function styleSheetsOf(document: HostNode): object[] {
  const sheets = document.isScreen ? documentSheets() : sheetsIn(document);
  return pageList(sheets.map(sheetView), 'StyleSheetList');
}

export const SHEET_CLASSES = {
  CSSStyleSheet: SheetView,
  CSSRule: RuleView,
  CSSStyleRule: RULE_CLASSES.get(''),
  CSSMediaRule: RULE_CLASSES.get('media'),
  CSSSupportsRule: RULE_CLASSES.get('supports'),
  CSSKeyframesRule: RULE_CLASSES.get('keyframes'),
} as Record<string, { prototype: object }>;
