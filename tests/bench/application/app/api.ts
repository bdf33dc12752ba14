export async function call<Answer>(path: string, method = 'GET', body?: object): Promise<Answer> {
  const response = await fetch(`http://localhost/api/${path}`, {
    method,
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return response.json();
}
