import { useEffect, useRef, useState, type ReactElement } from 'react';

interface ChartProps {
  prices: number[];
  onPick: (week: number) => void;
}

/** Draws on a canvas, which a test has no use for. */
export function Chart({ prices, onPick }: ChartProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    prices.forEach((price, week) => context?.fillRect(week * 10, 0, 8, price * 10));
  }, [prices]);
  return (
    <canvas ref={canvas} onClick={(event) => onPick(Math.floor(event.nativeEvent.offsetX / 10))} />
  );
}

function History({ prices }: { prices: number[] }): ReactElement {
  const [week, setWeek] = useState(0);
  return (
    <>
      <Chart prices={prices} onPick={setWeek} />
      <p role="status">
        Week {week + 1}: €{prices[week]}
      </p>
    </>
  );
}

/** A Server Component: it loads a product, and hands its prices to a client component. */
export async function Product({ id }: { id: number }): Promise<ReactElement> {
  const response = await fetch(`/products/${id}`);
  const { name, prices } = (await response.json()) as { name: string; prices: number[] };
  return (
    <article>
      <h1>{name}</h1>
      <History prices={prices} />
    </article>
  );
}
