import { z } from 'zod';
import { profileSchema } from '../../input/setup/profiles.ts';

const profilesSchema = z.looseObject({
  profiles: z.array(profileSchema).default([]).describe('Named setups.'),
});

export const PROFILES = { name: 'profiles', schema: profilesSchema };
