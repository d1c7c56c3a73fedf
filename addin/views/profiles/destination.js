import { t } from "./strings.js";

/**
 * Returns a sentence that says where new rules are saved, and where they then apply.
 * @param {import("../../review/review.js").Review} review
 */
export function destination({ profile }) {
  return profile ? t.intoProfile(profile.title) : t.intoPersonal;
}
