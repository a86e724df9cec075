interface SchemaError {
  keyword: string;
  instancePath: string;
  params: Record<string, unknown>;
  message: string;
  data: unknown;
  parentSchema: { title?: string; $comment?: string; properties?: object };
}

/** After a failed call, `errors` holds the first problem. */
declare const validate: { (value: unknown): boolean; errors: [SchemaError] };
export default validate;
