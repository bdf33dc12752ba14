export default function Page() {
  return <h1>Loaded</h1>;
}
