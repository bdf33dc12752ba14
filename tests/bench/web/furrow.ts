import { sideOf } from './testing-library-side';

const furrow = require('furrow/dom');

export const side = sideOf(furrow, furrow.userEvent);
