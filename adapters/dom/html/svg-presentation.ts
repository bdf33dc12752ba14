/** In SVG an attribute can stand for a style, under any that CSS gives. */
import type { HostNode } from 'furrow';

import { pageRules } from '../rules';
import { getAttribute, isSvg } from './attributes';
import { words } from './words';

const DRAWN = words(`a circle ellipse foreignObject g image line path polygon polyline rect svg
  switch symbol text textPath tspan use`);
const HIDING = words('display opacity visibility');

export function presentationOf(node: HostNode, name: string): string {
  if (!DRAWN.has(node.type) || !HIDING.has(name)) return '';
  const value = getAttribute(node, name);
  return value && isSvg(node) && pageRules().hasNewerHtml ? value.trim().toLowerCase() : '';
}
