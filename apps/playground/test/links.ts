import { deflateSync } from "node:zlib";

/** People keep links like this one, so it must never be changed to make a test pass. */
export const FIXED_LINK =
  "#v1=eJwlj7EOwjAQQ38FefbQDlQi38DIVmVISwSB5FI1VwFC_Ds62Kwn--x7Q5PmCIfTo-5udWogNkkKh5IERJKmQeYI98ay1inHAofQWrpIiaIg1vpocCMCiAmemGveivzYE8Trz5oaGXsOnuPAg_cfYslhjj9u8Y6d54jJlLks3rM39QIHdt4TUlebUILdLlGv9WyLNq3WH-Z7FAO3lhcQmko8pmIf7T9fv2hIwg";

export function linkTo(content) {
  return `#v1=${deflateSync(JSON.stringify(content)).toString("base64url")}`;
}
