import type { Inspector } from 'furrow';

export const inspector: Inspector = {};
