/** Vite's aliases for the React that `REACT` names. With none, the newest serves. */
export const react = process.env.REACT
  ? [{ find: /^(react|react-dom)(?=\/|$)/, replacement: `$1-${process.env.REACT}` }]
  : [];
