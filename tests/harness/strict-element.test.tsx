import { render } from 'furrow/dom';
import { StrictMode, useEffect } from 'react';

it('runs effects twice under a <StrictMode> that the test wrote', () => {
  const log: string[] = [];
  function Logged() {
    useEffect(() => {
      log.push('set up');
      return () => void log.push('clean up');
    }, []);
    return null;
  }
  const { root } = render(
    <StrictMode>
      <Logged />
    </StrictMode>,
  );
  expect(log).toEqual(['set up', 'clean up', 'set up']);
  expect(root).toBeElementType(Logged);
});
