/** The key under which the environment leaves word in the sandbox that it wants the page. */
export const PAGE_REQUEST: unique symbol = Symbol.for('furrow.pageRequest');
