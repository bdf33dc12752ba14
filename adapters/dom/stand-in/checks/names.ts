/** The names that a DOM takes for elements and attributes: DOM, "Namespaces". */
import { isName } from '../model/namespace';
import { refusal } from './refusal';

export const PREFIXES: Record<string, string | undefined> = {
  xlink: 'http://www.w3.org/1999/xlink',
  xml: 'http://www.w3.org/XML/1998/namespace',
  xmlns: 'http://www.w3.org/2000/xmlns/',
};

export function checkedName(name: string): string {
  if (isName(name)) return name;
  throw refusal('InvalidCharacterError', `"${name}" did not match the Name production`);
}

function conflictOf(namespace: string | null, first: string, hasPrefix: boolean): string | false {
  if (hasPrefix && !namespace) {
    return 'A namespace was given but a prefix was also extracted from the qualifiedName';
  }
  if (hasPrefix && first === 'xml' && namespace !== PREFIXES['xml']) {
    return 'A prefix of "xml" was given but the namespace was not the XML namespace';
  }
  if ((first === 'xmlns') === (namespace === PREFIXES['xmlns'])) return false;
  return first === 'xmlns'
    ? 'A prefix or qualifiedName of "xmlns" was given but the namespace was not the XMLNS namespace'
    : 'The XMLNS namespace was given but neither the prefix nor qualifiedName was "xmlns"';
}

/** For a name that may have a prefix, which must suit the namespace. */
export function checkedQualifiedName(namespace: string | null, name: string): string {
  const parts = name.split(':');
  if (parts.length > 2 || !parts.every(isName)) {
    throw refusal('InvalidCharacterError', `"${name}" did not match the QName production`);
  }
  const conflict = conflictOf(namespace, parts[0] as string, parts.length === 2);
  if (conflict) throw refusal('NamespaceError', conflict);
  return name;
}
