import { misuse } from 'furrow';

import { standInOf } from '../model/stand-in-of';
import { realPageCure } from '../real-page-cure';
import { parser } from './fragment';
import { treeAdapter, type Nodes } from './tree-adapter';

const XML = /^((text|application)\/xml|application\/xhtml\+xml|image\/svg\+xml)$/;

export class StandInDomParser {
  parseFromString(text: unknown, type: string): Node {
    if (XML.test(type)) {
      throw misuse(`The stand-in page parses HTML, but not ${type}. ${realPageCure()}`);
    }
    if (type !== 'text/html') {
      throw new TypeError(`parseFromString() expects 'text/html', but got ${String(type)}.`);
    }
    return standInOf(parser().parse<Nodes>(String(text), { treeAdapter, scriptingEnabled: false }));
  }
}
