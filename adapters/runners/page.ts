/** The stand-in page, for a runner's set-up. Loading `furrow/dom` is what readies its nodes. */
import '../dom/public';

export { openPage } from '../dom/stand-in/window/mock-document';
