/** Each built-in query by name, and nothing else: this module is what a test gets as `queries`. */
import { builtInQueries } from './families';

export const {
  queryByAltText,
  queryAllByAltText,
  getByAltText,
  getAllByAltText,
  findByAltText,
  findAllByAltText,
} = builtInQueries;
export const {
  queryByDisplayValue,
  queryAllByDisplayValue,
  getByDisplayValue,
  getAllByDisplayValue,
  findByDisplayValue,
  findAllByDisplayValue,
} = builtInQueries;
export const {
  queryByLabelText,
  queryAllByLabelText,
  getByLabelText,
  getAllByLabelText,
  findByLabelText,
  findAllByLabelText,
} = builtInQueries;
export const {
  queryByPlaceholderText,
  queryAllByPlaceholderText,
  getByPlaceholderText,
  getAllByPlaceholderText,
  findByPlaceholderText,
  findAllByPlaceholderText,
} = builtInQueries;
export const { queryByRole, queryAllByRole, getByRole, getAllByRole, findByRole, findAllByRole } =
  builtInQueries;
export const {
  queryByTestId,
  queryAllByTestId,
  getByTestId,
  getAllByTestId,
  findByTestId,
  findAllByTestId,
} = builtInQueries;
export const { queryByText, queryAllByText, getByText, getAllByText, findByText, findAllByText } =
  builtInQueries;
export const {
  queryByTitle,
  queryAllByTitle,
  getByTitle,
  getAllByTitle,
  findByTitle,
  findAllByTitle,
} = builtInQueries;
