import { strToU8, zipSync } from 'fflate';
import { hashOf } from '../../lessons/progress/hash';
import type { Shared } from '../../ui/delivering';
import { fileOn } from './file';
import { asMarkup } from './markup';

const PAGE = 'index.html';

/** It sets no mastery score, with which a platform would turn "completed" into a pass or a fail. */
export const manifestOf = ({
  route,
  title,
}: Shared): string => `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="hidra-${hashOf(route).toString(36)}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      <title>${asMarkup(title)}</title>
      <item identifier="item" identifierref="resource">
        <title>${asMarkup(title)}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="resource" type="webcontent" adlcp:scormtype="sco" href="${PAGE}">
      <file href="${PAGE}"/>
    </resource>
  </resources>
</manifest>
`;

/** The route is written in the page, since Moodle would join it to the address with `?`. */
export const packageOf = (html: string, shared: Shared): Uint8Array<ArrayBuffer> =>
  zipSync(
    { 'imsmanifest.xml': strToU8(manifestOf(shared)), [PAGE]: strToU8(fileOn(html, shared)) },
    { level: 3 },
  ) as Uint8Array<ArrayBuffer>;
