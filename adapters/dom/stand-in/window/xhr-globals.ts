/** `XMLHttpRequest` and its kin, whose code loads when one of them is first read. */
import { nodeGlobal } from '#core';
import { misuse } from 'furrow';

import { define, eventClass } from '../../events/event-classes';
import { isUnderPreset } from '../../preset';
import { currentUrl } from '../model/address';
import { readCookies, writeCookie } from '../model/cookies';
import { baseUrl } from '../nodes/reflect';
import { PageEventTarget } from '../nodes/target';
import { StandInDomParser } from '../parsing/dom-parser';
import { realPageCure } from '../real-page-cure';
import { bytesOf } from './blob-bytes';
import { logAsJsdom } from './jsdom-log';
import { lazyGlobal } from './lazy-global';
import { pending } from './pending';
import type * as Xhr from './xhr';
import type { XhrPage } from './xhr/page';

const NAMES = ['XMLHttpRequest', 'XMLHttpRequestEventTarget', 'XMLHttpRequestUpload'] as const;

function fire(target: EventTarget, type: string, progress?: ProgressEventInit): void {
  const event = new (eventClass(progress ? 'ProgressEvent' : 'Event'))(type, { ...progress });
  // Node 20 forgets it after the first listener.
  define(event, 'currentTarget', target);
  nodeGlobal.EventTarget.prototype.dispatchEvent.call(target, event);
  Reflect.deleteProperty(event, 'currentTarget');
}

/** Returns the ways to take them away. */
export function installXhr(origin: string, userAgent: string): (() => void)[] {
  const page: XhrPage = {
    node: nodeGlobal,
    EventTarget: PageEventTarget,
    origin,
    userAgent,
    open: pending,
    isStrict: isUnderPreset,
    log: logAsJsdom,
    currentUrl,
    baseUrl,
    readCookies,
    writeCookie,
    bytesOf,
    fire,
    parse: (text, type) => new StandInDomParser().parseFromString(text, type) as Document,
    refusal: (what) => misuse(`The stand-in page has no ${what}. ${realPageCure()}`),
  };
  let classes: Xhr.Classes | undefined;
  const load = (): Xhr.Classes =>
    (classes ??= (require('./xhr') as typeof Xhr).createClasses(page));
  return NAMES.map((name) => lazyGlobal(name, () => load()[name]));
}
