import { Controller, Get } from '@nestjs/common';
import { InputKind } from '@qanat/db';
import { readLimits, readOptionsSchema } from '@qanat/readers';
import { optionsJsonSchema, studies } from '@qanat/studies';
import { z } from 'zod';
import { Allow } from '../access/access.js';
import { jsonObject } from '../http/fields.js';
import { Returns } from '../http/responses.js';

const slotSchema = z
  .object({
    role: z.string(),
    label: z.string(),
    description: z.string(),
    accepts: z.enum(InputKind).array(),
    variable: z.string().optional(),
    hourly: z.boolean().optional(),
    many: z.boolean().optional(),
    optional: z.boolean().optional(),
  })
  .meta({ id: 'InputSlot' });

const studySchema = z
  .object({
    name: z.string(),
    title: z.string(),
    description: z.string(),
    inputs: slotSchema.array(),
    options: jsonObject.describe('JSON Schema.'),
  })
  .meta({ id: 'Study' });

/** What the portal can do, described so that forms can be made from it. */
@Controller()
export class CatalogueController {
  @Get('studies')
  @Allow('signed-in')
  @Returns(studySchema.array())
  studies() {
    return studies.map((study) => ({ ...study, options: optionsJsonSchema(study) }));
  }

  @Get('read-limits')
  @Allow('signed-in')
  @Returns(z.object({ fileBytes: z.int(), columns: z.int(), series: z.int(), values: z.int() }))
  readLimits() {
    return readLimits;
  }

  @Get('read-options')
  @Allow('signed-in')
  @Returns(jsonObject.describe('JSON Schema.'))
  readOptions() {
    return z.toJSONSchema(readOptionsSchema, { io: 'input' });
  }
}
