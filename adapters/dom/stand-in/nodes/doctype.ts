import { named } from './members';

/** The page's `<!DOCTYPE html>`, by which axe knows HTML 5. It is not among the document's children. */
class StandInDoctype {
  readonly nodeType = 10;
  readonly nodeName = 'html';
  readonly name = 'html';
  readonly publicId = '';
  readonly systemId = '';
}

export const DOCTYPE: object = new (named('DocumentType', StandInDoctype))();
