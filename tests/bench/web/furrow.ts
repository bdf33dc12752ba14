import * as furrow from 'furrow/dom';

import { sideOf } from './testing-library-side';

export const side = sideOf(furrow, furrow.userEvent);
