import { Ajv } from "ajv";
import { canonical, type Value } from "./node.js";
import { compileRegex } from "./regex.js";

/** References that refer to each other can double the work at every step. */
const MOST_REFERENCES = 20;

const regExp = Object.assign((source: string) => compileRegex(source), { code: "compileRegex" });

/** Compiles a JSON Schema (draft 7) to a function that says what is wrong with a value, if anything. */
export function compileSchema(schema: Value): (value: Value) => string | undefined {
  if (canonical(schema).split('"$ref"').length > MOST_REFERENCES + 1)
    throw new Error(`it has more than ${MOST_REFERENCES} references`);
  const ajv = new Ajv({
    strictTypes: false,
    strictTuples: false,
    validateFormats: false,
    logger: false,
    code: { regExp },
  });
  const validate = ajv.compile(schema as object);
  if ("$async" in validate) throw new Error("it is asynchronous");
  return (value) => (validate(value) ? undefined : ajv.errorsText(validate.errors?.slice(0, 1), { dataVar: "value" }));
}
