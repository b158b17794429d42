export { InputError } from "../encodings/errors.js";
export { BackendError, UndecidedError } from "../solvers/errors.js";
