import { describeValue, misuse, reportFailure, type HostChild } from 'furrow';

import { editingHostOf } from '../../html/focusable';
import { pageList } from '../../html/list';
import { refusal } from '../checks/refusal';
import { watch, type Mutation } from '../model/mutations';
import { standInOf } from '../model/stand-in-of';
import { realPageCure } from '../real-page-cure';
import { hostArgument } from './host-argument';

interface Registration {
  readonly options: MutationObserverInit;
  readonly stop: () => void;
}

function completed(given: MutationObserverInit): MutationObserverInit {
  const { attributeFilter, attributeOldValue, characterDataOldValue } = given;
  const attributes = given.attributes ?? (attributeFilter ?? attributeOldValue) !== undefined;
  const characterData = given.characterData ?? characterDataOldValue !== undefined;
  const refuse = (rule: string): never => {
    throw refusal('TypeError', `The options object ${rule}.`);
  };
  if (!given.childList && !attributes && !characterData) {
    refuse("must set at least one of 'attributes', 'characterData', or 'childList' to true");
  }
  const needs = (option: string, other: string): never =>
    refuse(`may only set ${option} when '${other}' is true or not present`);
  if (attributeOldValue && !attributes) needs("'attributeOldValue' to true", 'attributes');
  if (attributeFilter && !attributes) needs("'attributeFilter'", 'attributes');
  if (characterDataOldValue && !characterData) {
    needs("'characterDataOldValue' to true", 'characterData');
  }
  return { ...given, attributes, characterData };
}

/** Such an editor reads the user's edits back from the page, and needs its layout, which the stand-in lacks. */
function editorRefused(): Error {
  return misuse(
    'A rich-text editor is observing its `contentEditable` element, and would not work on ' +
      `Furrow's stand-in page. ${realPageCure()}`,
  );
}

function isWanted(mutation: Mutation, options: MutationObserverInit): boolean {
  if (!options[mutation.type]) return false;
  return (
    mutation.type !== 'attributes' || (options.attributeFilter?.includes(mutation.name) ?? true)
  );
}

function recordOf(mutation: Mutation): MutationRecord & { oldValue: string | null } {
  const list = mutation.type === 'childList' ? mutation : undefined;
  const nodes = (hosts: readonly HostChild[] = []): NodeList =>
    pageList(hosts.map((host) => standInOf(host))) as unknown as NodeList;
  return {
    type: mutation.type,
    target: standInOf(mutation.target),
    addedNodes: nodes(list?.added),
    removedNodes: nodes(list?.removed),
    previousSibling: standInOf(list?.previous),
    nextSibling: standInOf(list?.next),
    attributeName: mutation.type === 'attributes' ? mutation.name : null,
    attributeNamespace: null,
    oldValue: null,
  };
}

/** It reports what React does to the page, and what scripts do, a microtask later. */
export class StandInMutationObserver {
  readonly #callback: (records: MutationRecord[], observer: object) => void;
  readonly #registrations = new Map<HostChild, Registration>();
  /** On nodes that have just left an observed tree. Their changes count until the next report. */
  #transient: Registration[] = [];
  #records = new Map<Mutation, ReturnType<typeof recordOf>>();
  #isDue = false;

  constructor(callback: (records: MutationRecord[], observer: object) => void) {
    if (typeof callback !== 'function') {
      throw refusal(
        'TypeError',
        "Failed to construct 'MutationObserver': parameter 1 is not a function",
        `\`MutationObserver\` expects a function, but got ${describeValue(callback)}.`,
      );
    }
    this.#callback = callback;
  }

  observe(target: unknown, options?: MutationObserverInit): void {
    const node = hostArgument(target, 'observe');
    const wanted = completed(options ?? {});
    if (wanted.characterData && !node.isText && editingHostOf(node) === node) throw editorRefused();
    const registration = this.#register(node, wanted);
    this.#registrations.get(node)?.stop();
    this.#registrations.set(node, registration);
  }

  disconnect(): void {
    for (const { stop } of [...this.#registrations.values(), ...this.#transient.splice(0)]) stop();
    this.#registrations.clear();
    this.#records.clear();
  }

  takeRecords(): MutationRecord[] {
    const records = [...this.#records.values()];
    this.#records = new Map();
    return records;
  }

  #register(node: HostChild, options: MutationObserverInit): Registration {
    const stop = watch(node, (mutation) => {
      if (options.subtree && mutation.type === 'childList') {
        for (const gone of mutation.removed) this.#transient.push(this.#register(gone, options));
        this.#schedule();
      }
      if ((options.subtree || mutation.target === node) && isWanted(mutation, options)) {
        this.#record(mutation, options);
      }
    });
    return { options, stop };
  }

  #record(mutation: Mutation, options: MutationObserverInit): void {
    const record = this.#records.get(mutation) ?? recordOf(mutation);
    const keepsOld =
      mutation.type === 'attributes' ? options.attributeOldValue : options.characterDataOldValue;
    if (keepsOld && mutation.type !== 'childList') record.oldValue = mutation.old;
    this.#records.set(mutation, record);
    this.#schedule();
  }

  #schedule(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    Promise.resolve()
      .then(() => {
        this.#isDue = false;
        for (const { stop } of this.#transient.splice(0)) stop();
        const records = this.takeRecords();
        if (records.length > 0) this.#callback.call(this, records, this);
      })
      .catch(reportFailure);
  }
}
