import {
  AppBar,
  Button,
  Container,
  createTheme,
  CssBaseline,
  Menu,
  MenuItem,
  ThemeProvider,
  Toolbar,
  Typography,
} from '@mui/material';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState } from 'react';
import { Link, MemoryRouter, Route, Routes } from 'react-router';

import { Detail } from './detail';
import { Form } from './form';
import { List } from './list';

const theme = createTheme({ palette: { primary: { main: '#2e5d34' } } });

function Account() {
  const [anchor, setAnchor] = useState<Element | null>(null);
  return (
    <>
      <Button color="inherit" onClick={(event) => setAnchor(event.currentTarget)}>
        Account
      </Button>
      <Menu open={Boolean(anchor)} anchorReference="none" onClose={() => setAnchor(null)}>
        <MenuItem>Profile</MenuItem>
        <MenuItem>Sign out</MenuItem>
      </Menu>
    </>
  );
}

export function App({ kind, at }: { kind: string; at: string }) {
  const [client] = useState(
    () =>
      new QueryClient({
        defaultOptions: {
          queries: { retry: false, gcTime: Infinity },
          mutations: { gcTime: Infinity },
        },
      }),
  );
  return (
    <ThemeProvider theme={theme}>
      <QueryClientProvider client={client}>
        <MemoryRouter initialEntries={[at]}>
          <CssBaseline />
          <AppBar position="static">
            <Toolbar>
              <Typography component="h1">{kind}</Typography>
              <Button color="inherit" component={Link} to="/new">
                Add
              </Button>
              <Account />
            </Toolbar>
          </AppBar>
          <Container component="main">
            <Routes>
              <Route index element={<List kind={kind} />} />
              <Route path="new" element={<Form kind={kind} />} />
              <Route path=":id" element={<Detail kind={kind} />} />
            </Routes>
          </Container>
        </MemoryRouter>
      </QueryClientProvider>
    </ThemeProvider>
  );
}
