import { misuse } from 'furrow';

import { refusal } from '../checks/refusal';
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
      throw refusal(
        'TypeError',
        `Failed to execute 'parseFromString' on 'DOMParser': parameter 2 '${type}' is not a valid enumeration value for SupportedType`,
        `parseFromString() expects 'text/html', but got ${type}.`,
      );
    }
    return standInOf(parser().parse<Nodes>(String(text), { treeAdapter, scriptingEnabled: false }));
  }
}
