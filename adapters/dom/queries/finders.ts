export const finders = {};
