openapi: 3.1.0
info:
  title: labunc
  version: '1'
  description: 'Runs, uncertainty budgets and certificates. Send `Authorization: Bearer
    TOKEN`. Name a record by its id, or by `ext:` and the `external_id` that you gave
    it. A change needs the record''s `etag` in `If-Match`, and any write can be retried
    safely with an `Idempotency-Key`. A person signs in the browser: no token can.'
paths:
  /api/v1/attachments/:
    get:
      operationId: attachments_list
      description: Files that are kept with runs. They are added at the run, and never
        changed or removed.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - name
          - -name
          default: id
        description: With a minus sign, descending.
      - in: query
        name: run
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      - in: query
        name: sha256
        schema:
          type: string
      tags:
      - attachments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAttachmentList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/attachments/{id}/:
    get:
      operationId: attachments_get
      description: Files that are kept with runs. They are added at the run, and never
        changed or removed.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - attachments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/attachments/{id}/content/:
    get:
      operationId: attachments_content
      description: The file, as it came.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - attachments
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/beta/inputs/:
    get:
      operationId: beta_inputs
      description: What a run of the kind `beta` is to be sent. It has one point.
      tags:
      - beta
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inputs'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/calculate/beta/:
    post:
      operationId: calculate_beta
      description: The answer for a beta source's verification document. Nothing is
        stored, and every role may ask.
      tags:
      - calculate
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BetaDocument'
            example:
              scheme: alternating
              grade: 2
              result_date: '2026-07-01'
              reference:
                activity: 12000
                date: '2024-01-01'
                error: 3.5
              dead_time:
                value: 4.0e-06
                error: 10
              non_uniformity: 0.6
              counting_time: 100
              rates:
                reference:
                - 3550.0
                - 3546.45
                - 3557.1
                - 3553.55
                - 3542.9
                - 3550.0
                - 3553.55
                - 3546.45
                - 3557.1
                - 3542.9
                source:
                - 6318.0
                - 6311.68
                - 6330.64
                - 6324.32
                - 6305.36
                - 6318.0
                - 6324.32
                - 6311.68
                - 6330.64
                - 6305.36
                background:
                - 2.0
                - 2.0
                - 2.0
                - 2.0
                - 2.0
                - 2.0
                - 2.0
                - 2.0
                - 2.0
                - 2.0
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BetaAnswer'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/calculate/budget/:
    post:
      operationId: calculate_budget
      description: The answer for a budget document. Nothing is stored, and every
        role may ask.
      tags:
      - calculate
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BudgetDocument'
            example:
              title: Air kerma
              equations:
              - D = M * N
              inputs:
              - name: M
                unit: nC
                readings:
                - '10.874'
                - '10.876'
                - '10.870'
              - name: N
                unit: mGy/nC
                value: '48.26'
                components:
                - label: Certificate
                  expanded: 1.0
                  k: 2
                  relative: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BudgetAnswer'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/calculate/sampling/:
    post:
      operationId: calculate_sampling
      description: |-
        The estimates for a `table` of results, as rows of cells with or without headings.

        `left_out` gives a reason by each target's label. Nothing is stored, and every role may ask.
      tags:
      - calculate
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SamplingDocument'
            example:
              table:
              - - Target
                - S1A1
                - S1A2
                - S2A1
                - S2A2
              - - A
                - '402'
                - '325'
                - '361'
                - '351'
              - - B
                - '382'
                - '319'
                - '349'
                - '362'
              - - C
                - '332'
                - '291'
                - '397'
                - '348'
              - - D
                - '280'
                - '278'
                - '358'
                - '321'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SamplingAnswer'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/calibrations/:
    get:
      operationId: calibrations_list
      description: The certificates of the laboratory's standards. A change needs
        its `reason`.
      parameters:
      - in: query
        name: calibrated_since
        schema:
          type: string
          format: date
        description: This day is included.
      - in: query
        name: calibrated_until
        schema:
          type: string
          format: date
        description: This day is included.
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: external_id
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - in: query
        name: number
        schema:
          type: string
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - calibrated_on
          - -calibrated_on
          - valid_until
          - -valid_until
          default: id
        description: With a minus sign, descending.
      - in: query
        name: standard
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      - in: query
        name: withdrawn
        schema:
          type: boolean
      tags:
      - calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCalibrationList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: calibrations_create
      description: The certificates of the laboratory's standards. A change needs
        its `reason`.
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CalibrationRequest'
            example:
              standard: ext:REF-1
              issuer: Example Institute
              number: K-2025-114
              calibrated_on: '2025-03-10'
              valid_until: '2028-03-09'
              reference_temperature: '20'
              reference_pressure: '101.325'
              values:
              - quantity: N_K
                quality: Co-60
                value: '44.10'
                unit: mGy/nC
                expanded: '0.84'
                relative: true
                k: '2'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/calibrations/{id}/:
    get:
      operationId: calibrations_get
      description: The certificates of the laboratory's standards. A change needs
        its `reason`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: calibrations_change
      description: The certificates of the laboratory's standards. A change needs
        its `reason`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCalibrationRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/calibrations/{id}/scan/:
    get:
      operationId: calibrations_scan
      description: 'The scan of the certificate: a PDF, PNG or JPEG.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    put:
      operationId: calibrations_put_scan
      description: Give the calibration its scan, sent as the body. An earlier scan
        stays in its history.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - in: query
        name: name
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: The file's name, with no folder.
        required: true
      - in: query
        name: reason
        schema:
          type: string
          minLength: 1
          maxLength: 5000
        description: For the audit trail.
        required: true
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - calibrations
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/certificates/:
    get:
      operationId: certificates_list
      description: Certificates, and notices of unsuitability. Only a person can approve
        or withdraw one.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: customer
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      - in: query
        name: instrument
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      - in: query
        name: issued_since
        schema:
          type: string
          format: date
        description: This day is included.
      - in: query
        name: issued_until
        schema:
          type: string
          format: date
        description: This day is included.
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - in: query
        name: number
        schema:
          type: string
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - number
          - -number
          - issued_on
          - -issued_on
          default: id
        description: With a minus sign, descending.
      - in: query
        name: run
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: f779d947214d6c99
          enum:
          - issued
          - rendering
          - replaced
          - withdrawn
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCertificateList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/certificates/{id}/:
    get:
      operationId: certificates_get
      description: Certificates, and notices of unsuitability. Only a person can approve
        or withdraw one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/certificates/{id}/dcc/:
    get:
      operationId: certificates_dcc
      description: The Digital Calibration Certificate, as it was issued.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/certificates/{id}/dossier/:
    get:
      operationId: certificates_dossier
      description: The certificate and all that it rests on, for an assessor.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/certificates/{id}/label/:
    get:
      operationId: certificates_label
      description: A label for the instrument, while the certificate is `issued`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/certificates/{id}/pdf/:
    get:
      operationId: certificates_pdf
      description: The sealed PDF, as it was issued.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/certificates/{id}/replace/:
    post:
      operationId: certificates_replace
      description: 'Start a replacement: a draft copy of the run. This certificate
        holds until that is approved.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - certificates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReplacementRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/certificates/{id}/retry/:
    post:
      operationId: certificates_retry
      description: Send it to be rendered again, if it has no PDF yet. Needs a reviewer's
        token.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - certificates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NothingRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/checks/:
    get:
      operationId: checks_list
      description: Intermediate checks of standards. Only a quality manager changes
        one, and with a `reason`.
      parameters:
      - in: query
        name: checked_since
        schema:
          type: string
          format: date
        description: This day is included.
      - in: query
        name: checked_until
        schema:
          type: string
          format: date
        description: This day is included.
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: external_id
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - checked_on
          - -checked_on
          default: id
        description: With a minus sign, descending.
      - in: query
        name: series
        schema:
          type: string
      - in: query
        name: standard
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      - in: query
        name: withdrawn
        schema:
          type: boolean
      tags:
      - checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCheckList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: checks_create
      description: Intermediate checks of standards. Only a quality manager changes
        one, and with a `reason`.
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CheckRequest'
            example:
              standard: ext:REF-1
              series: Sr-90 check source
              checked_on: '2025-06-02'
              value: '1.0010'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Check'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/checks/{id}/:
    get:
      operationId: checks_get
      description: Intermediate checks of standards. Only a quality manager changes
        one, and with a `reason`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Check'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: checks_change
      description: Intermediate checks of standards. Only a quality manager changes
        one, and with a `reason`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCheckRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Check'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/comparator-studies/:
    get:
      operationId: comparator_studies_list
      description: A beta comparator's studies. A verification draws on the newest
        of each kind that is approved.
      parameters:
      - in: query
        name: comparator
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: external_id
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - in: query
        name: of
        schema:
          type: string
          x-spec-enum-id: 3ab6c2242ecfab22
          title: Study of
          enum:
          - dead_time
          - instability
          - non_uniformity
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - made_on
          - -made_on
          default: id
        description: With a minus sign, descending.
      - in: query
        name: stage
        schema:
          type: string
          x-spec-enum-id: 254d3b68a2518c52
          enum:
          - approved
          - draft
          - retired
          - returned
          - submitted
      tags:
      - comparator-studies
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComparatorStudyList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: comparator_studies_create
      description: A beta comparator's studies. A verification draws on the newest
        of each kind that is approved.
      tags:
      - comparator-studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ComparatorStudyRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparatorStudy'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/comparator-studies/{id}/:
    get:
      operationId: comparator_studies_get
      description: A beta comparator's studies. A verification draws on the newest
        of each kind that is approved.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - comparator-studies
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparatorStudy'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: comparator_studies_change
      description: A beta comparator's studies. A verification draws on the newest
        of each kind that is approved.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - comparator-studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedComparatorStudyRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparatorStudy'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/comparator-studies/{id}/retire/:
    post:
      operationId: comparator_studies_retire
      description: No new run draws on it. For an approved study, this needs a quality
        manager's token.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - comparator-studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparatorStudy'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/comparator-studies/{id}/return/:
    post:
      operationId: comparator_studies_return
      description: Return it to those who submitted it, with comments. Needs a reviewer's
        token.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - comparator-studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparatorStudy'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/comparator-studies/{id}/submit/:
    post:
      operationId: comparator_studies_submit
      description: Hand the study to the reviewers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - comparator-studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubmissionRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparatorStudy'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/comparisons/:
    get:
      operationId: comparisons_list
      description: Results of interlaboratory comparisons and proficiency tests. A
        change needs its `reason`.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: external_id
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - in: query
        name: measured_since
        schema:
          type: string
          format: date
        description: This day is included.
      - in: query
        name: measured_until
        schema:
          type: string
          format: date
        description: This day is included.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - measured_on
          - -measured_on
          default: id
        description: With a minus sign, descending.
      - in: query
        name: scope_line
        schema:
          type: integer
          minimum: 0
          maximum: 1000000000000000
      - in: query
        name: withdrawn
        schema:
          type: boolean
      tags:
      - comparisons
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComparisonList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: comparisons_create
      description: Results of interlaboratory comparisons and proficiency tests. A
        change needs its `reason`.
      tags:
      - comparisons
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ComparisonRequest'
            example:
              scope_line: 1
              name: Example comparison
              measured_on: '2025-06-03'
              quantity: N_K in Co-60
              unit: mGy/nC
              value: '44.96'
              expanded: '0.58'
              reference_value: '45.12'
              reference_expanded: '0.36'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/comparisons/{id}/:
    get:
      operationId: comparisons_get
      description: Results of interlaboratory comparisons and proficiency tests. A
        change needs its `reason`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - comparisons
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: comparisons_change
      description: Results of interlaboratory comparisons and proficiency tests. A
        change needs its `reason`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - comparisons
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedComparisonRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/control-charts/:
    get:
      operationId: control_charts_list
      description: The limits by which a series of checks is judged. A series without
        any goes by its own scatter.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - series
          - -series
          default: id
        description: With a minus sign, descending.
      - in: query
        name: series
        schema:
          type: string
      - in: query
        name: standard
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      tags:
      - control-charts
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedControlChartList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: control_charts_create
      description: The limits by which a series of checks is judged. A series without
        any goes by its own scatter.
      tags:
      - control-charts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ControlChartRequest'
            example:
              standard: ext:REF-1
              series: Sr-90 check source
              warning: '0.35'
              action: '0.5'
              every: 45
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlChart'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/control-charts/{id}/:
    get:
      operationId: control_charts_get
      description: The limits by which a series of checks is judged. A series without
        any goes by its own scatter.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - control-charts
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlChart'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: control_charts_change
      description: The limits by which a series of checks is judged. A series without
        any goes by its own scatter.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - control-charts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedControlChartRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlChart'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/customers/:
    get:
      operationId: customers_list
      description: The laboratory's customers. One is retired with `active`, and never
        deleted.
      parameters:
      - in: query
        name: active
        schema:
          type: boolean
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: external_id
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - in: query
        name: name
        schema:
          type: string
        description: Any part of it.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - name
          - -name
          default: id
        description: With a minus sign, descending.
      tags:
      - customers
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCustomerList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: customers_create
      description: The laboratory's customers. One is retired with `active`, and never
        deleted.
      tags:
      - customers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CustomerRequest'
            example:
              external_id: C-17
              name: Example Hospital
              address: 1 Example Road
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/customers/{id}/:
    get:
      operationId: customers_get
      description: The laboratory's customers. One is retired with `active`, and never
        deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - customers
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: customers_change
      description: The laboratory's customers. One is retired with `active`, and never
        deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - customers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCustomerRequest'
            example:
              address: 2 Example Road
              reason: They have moved.
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/events/:
    get:
      operationId: events_list
      description: |-
        The audit trail as a feed. Keep the `sequence` of the last event that you handled, and ask `after` it.

        An event gets its number under the lock that all writes take, so none can appear behind one that you saw.
      parameters:
      - in: query
        name: action
        schema:
          type: string
      - in: query
        name: after
        schema:
          type: integer
          minimum: 0
          maximum: 1000000000000000
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - sequence
          - -sequence
          default: sequence
        description: With a minus sign, descending.
      - in: query
        name: record_id
        schema:
          type: integer
          minimum: 0
          maximum: 1000000000000000
      - in: query
        name: record_type
        schema:
          type: string
      tags:
      - events
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEventList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/instrument-events/:
    get:
      operationId: instrument_events_list
      description: Repairs, adjustments and maintenance. A change needs its `reason`,
        and for a standard a manager.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: happened_since
        schema:
          type: string
          format: date
        description: This day is included.
      - in: query
        name: happened_until
        schema:
          type: string
          format: date
        description: This day is included.
      - in: query
        name: instrument
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: c07a1c5a85065dd2
          enum:
          - adjustment
          - maintenance
          - repair
        description: |+
          A repair or an adjustment ends a standard's certificates, and its history and checks start anew. Maintenance is work that cannot change its reading.

      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - happened_on
          - -happened_on
          default: id
        description: With a minus sign, descending.
      - in: query
        name: withdrawn
        schema:
          type: boolean
      tags:
      - instrument-events
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInstrumentEventList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: instrument_events_create
      description: Repairs, adjustments and maintenance. A change needs its `reason`,
        and for a standard a manager.
      tags:
      - instrument-events
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InstrumentEventRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstrumentEvent'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/instrument-events/{id}/:
    get:
      operationId: instrument_events_get
      description: Repairs, adjustments and maintenance. A change needs its `reason`,
        and for a standard a manager.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - instrument-events
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstrumentEvent'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: instrument_events_change
      description: Repairs, adjustments and maintenance. A change needs its `reason`,
        and for a standard a manager.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - instrument-events
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedInstrumentEventRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstrumentEvent'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/instruments/:
    get:
      operationId: instruments_list
      description: Customers' instruments and the laboratory's own, its standards
        among them. `status` retires one.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: is_standard
        schema:
          type: boolean
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 83a80c9570714db3
          enum:
          - barometer
          - chamber
          - comparator
          - dosimeter
          - electrometer
          - kv_meter
          - other
          - radiation_unit
          - sample
          - source
          - survey_meter
          - thermometer
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - in: query
        name: maker
        schema:
          type: string
        description: Any part of it.
      - in: query
        name: model
        schema:
          type: string
        description: Any part of it.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - maker
          - -maker
          - model
          - -model
          - serial
          - -serial
          default: id
        description: With a minus sign, descending.
      - in: query
        name: owner
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      - in: query
        name: serial
        schema:
          type: string
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 1f39ede34cda571f
          enum:
          - in_service
          - out_of_service
          - retired
          - unsuitable
      tags:
      - instruments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInstrumentList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: instruments_create
      description: Customers' instruments and the laboratory's own, its standards
        among them. `status` retires one.
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InstrumentRequest'
            example:
              external_id: I-204
              owner: ext:C-17
              kind: chamber
              maker: Exemplar
              model: C-65
              serial: '9204'
              unit: nC
              resolution: '0.001'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Instrument'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/instruments/{id}/:
    get:
      operationId: instruments_get
      description: Customers' instruments and the laboratory's own, its standards
        among them. `status` retires one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - instruments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Instrument'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: instruments_change
      description: Customers' instruments and the laboratory's own, its standards
        among them. `status` retires one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedInstrumentRequest'
            example:
              firmware: '2.10'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Instrument'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/library/:
    get:
      operationId: library_list
      description: The procedures that ship with labunc, on one page.
      tags:
      - library
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ShippedList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/me/:
    get:
      operationId: me
      description: Whose token this is, and which laboratory answers.
      tags:
      - about
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/nonconformities/:
    get:
      operationId: nonconformities_list
      description: Work that rested on a standard which turned out to be wrong.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: external_id
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - since
          - -since
          default: id
        description: With a minus sign, descending.
      - in: query
        name: stage
        schema:
          type: string
          x-spec-enum-id: 254d3b68a2518c52
          enum:
          - approved
          - draft
          - retired
          - returned
          - submitted
      - in: query
        name: standard
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      tags:
      - nonconformities
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNonconformityList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: nonconformities_create
      description: Work that rested on a standard which turned out to be wrong.
      tags:
      - nonconformities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NonconformityRequest'
            example:
              standard: ext:REF-1
              since: '2025-03-10'
              until: '2025-05-30'
              description: The chamber had drifted.
              actions: Every customer is told.
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/nonconformities/{id}/:
    get:
      operationId: nonconformities_get
      description: Work that rested on a standard which turned out to be wrong.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - nonconformities
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: nonconformities_change
      description: Work that rested on a standard which turned out to be wrong.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - nonconformities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedNonconformityRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/nonconformities/{id}/discard/:
    post:
      operationId: nonconformities_discard
      description: Retire a draft that is no longer wanted. It stays readable.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - nonconformities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/nonconformities/{id}/findings/:
    get:
      operationId: nonconformities_findings
      description: The certificates concerned, and how each would shift, as of the
        last change.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - nonconformities
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Findings'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/nonconformities/{id}/pdf/:
    get:
      operationId: nonconformities_pdf
      description: The record with its findings.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - nonconformities
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/nonconformities/{id}/return/:
    post:
      operationId: nonconformities_return
      description: Return it to those who submitted it, with comments. Needs a reviewer's
        token.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - nonconformities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/nonconformities/{id}/submit/:
    post:
      operationId: nonconformities_submit
      description: Work the findings out anew, and hand the record to the reviewers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - nonconformities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubmissionRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/procedures/:
    get:
      operationId: procedures_list
      description: Each version of each procedure. An approved version never changes,
        and runs stay on theirs.
      parameters:
      - in: query
        name: code
        schema:
          type: string
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - code
          - -code
          - title
          - -title
          default: id
        description: With a minus sign, descending.
      - in: query
        name: stage
        schema:
          type: string
          x-spec-enum-id: 254d3b68a2518c52
          enum:
          - approved
          - draft
          - retired
          - returned
          - submitted
      - in: query
        name: title
        schema:
          type: string
        description: Any part of it.
      tags:
      - procedures
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedProcedureSummaryList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: procedures_create
      description: Each version of each procedure. An approved version never changes,
        and runs stay on theirs.
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProcedureRequest'
            example:
              code: CP-02
              library: absorbed-dose-therapy
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/procedures/{id}/:
    get:
      operationId: procedures_get
      description: Each version of each procedure. An approved version never changes,
        and runs stay on theirs.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - procedures
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: procedures_change
      description: Each version of each procedure. An approved version never changes,
        and runs stay on theirs.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedProcedureRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/procedures/{id}/inputs/:
    get:
      operationId: procedures_inputs
      description: What a run of this version is to be sent.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - procedures
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inputs'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/procedures/{id}/retire/:
    post:
      operationId: procedures_retire
      description: No new run can use it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/procedures/{id}/return/:
    post:
      operationId: procedures_return
      description: Return it to those who submitted it, with comments. Needs a reviewer's
        token.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/procedures/{id}/revise/:
    post:
      operationId: procedures_revise
      description: A copy as the next draft. While a draft is under way, that is the
        answer.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NothingRequest'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/procedures/{id}/revise-from-library/:
    post:
      operationId: procedures_revise_from_library
      description: The next draft, with what the library has changed since it was
        adopted and its own figures kept.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NothingRequest'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/procedures/{id}/submit/:
    post:
      operationId: procedures_submit
      description: Hand the draft to the reviewers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubmissionRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/procedures/{id}/uncertainty-record/:
    get:
      operationId: procedures_uncertainty_record
      description: The model, its sources of uncertainty and a worked budget, for
        assessors.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - procedures
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/runs/:
    get:
      operationId: runs_list
      description: Calibrations and verifications, with their readings. Only a draft
        or a returned run can change.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: customer
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: instrument
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:.{1,200})$
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: c17e7651fe45eae6
          enum:
          - beta
          - procedure
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - in: query
        name: measured_since
        schema:
          type: string
          format: date
        description: This day is included.
      - in: query
        name: measured_until
        schema:
          type: string
          format: date
        description: This day is included.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - measured_on
          - -measured_on
          default: id
        description: With a minus sign, descending.
      - in: query
        name: procedure
        schema:
          type: integer
          minimum: 0
          maximum: 1000000000000000
      - in: query
        name: procedure_code
        schema:
          type: string
      - in: query
        name: stage
        schema:
          type: string
          x-spec-enum-id: 254d3b68a2518c52
          enum:
          - approved
          - draft
          - retired
          - returned
          - submitted
      tags:
      - runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRunSummaryList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: runs_create
      description: Calibrations and verifications, with their readings. Only a draft
        or a returned run can change.
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunRequest'
            example:
              external_id: ORDER-881
              instrument: ext:I-204
              procedure: code:CP-01
              received_on: '2025-06-02'
              measured_on: '2025-06-03'
              condition: Good
              standards:
                reference: ext:REF-1
                thermometer: ext:THERMO-1
                barometer: ext:BARO-1
              entries:
                T0: '20'
                p0: '101.325'
                d: '1.000'
                RH: '45'
                t_ref: '60'
                t: '60'
              points:
              - quality: Co-60
                entries:
                  M_ref:
                  - '11.2431'
                  - '11.2446'
                  - '11.2438'
                  - '11.2429'
                  - '11.2441'
                  T_ref:
                  - '20.14'
                  - '20.15'
                  - '20.14'
                  p_ref:
                  - '100.81'
                  - '100.81'
                  - '100.80'
                  M:
                  - '10.874'
                  - '10.876'
                  - '10.870'
                  - '10.875'
                  - '10.875'
                  T:
                  - '20.14'
                  - '20.15'
                  - '20.14'
                  p:
                  - '100.81'
                  - '100.81'
                  - '100.80'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/runs/{id}/:
    get:
      operationId: runs_get
      description: Calibrations and verifications, with their readings. Only a draft
        or a returned run can change.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: runs_change
      description: Calibrations and verifications, with their readings. Only a draft
        or a returned run can change.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedRunRequest'
            example:
              remarks: The cable was replaced before the measurement.
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/runs/{id}/attachments/:
    post:
      operationId: runs_attach
      description: Keep a file, sent as the body, with a draft. The same content twice
        is kept once.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - in: query
        name: name
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: The file's name, with no folder.
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - runs
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/runs/{id}/discard/:
    post:
      operationId: runs_discard
      description: Retire a draft that is no longer wanted. It stays readable.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
            example:
              reason: It was measured again.
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/runs/{id}/draft-certificate/:
    get:
      operationId: runs_draft_certificate
      description: What the reviewer is asked to sign, while the run is submitted.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/runs/{id}/evaluation/:
    get:
      operationId: runs_evaluation
      description: The results and budgets. For a draft, also all that still blocks
        its submission.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Evaluation'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/runs/{id}/next-source/:
    post:
      operationId: runs_next_source
      description: A verification of the next source of a set, with this one's conditions
        and shared counts.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NextSourceRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/runs/{id}/return/:
    post:
      operationId: runs_return
      description: Return it to those who submitted it, with comments. Needs a reviewer's
        token.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
            example:
              reason: Check the third reading.
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/runs/{id}/submit/:
    post:
      operationId: runs_submit
      description: Freeze the evaluation, and hand the run to the reviewers. A person
        approves it in the browser.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubmissionRequest'
            example: {}
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/runs/{id}/use-current-records/:
    post:
      operationId: runs_use_current_records
      description: Readings keep the unit and resolution that they were entered with.
        This gives them today's.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/runs/{id}/verification-record/:
    get:
      operationId: runs_verification_record
      description: The record of readings and calculations of a beta source, once
        the run is submitted.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/runs/{id}/workbook/:
    get:
      operationId: runs_workbook
      description: One point's budget, with live formulas.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - in: query
        name: point
        schema:
          type: integer
          minimum: 1
        description: Its `key`.
        required: true
      tags:
      - runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/saved-budgets/:
    get:
      operationId: saved_budgets_list
      description: The calculator's one-off budgets. `/calculate/budget/` gives the
        answer for a `document`.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: external_id
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - title
          - -title
          default: id
        description: With a minus sign, descending.
      - in: query
        name: retired
        schema:
          type: boolean
      - in: query
        name: title
        schema:
          type: string
        description: Any part of it.
      tags:
      - saved-budgets
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSavedBudgetSummaryList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: saved_budgets_create
      description: The calculator's one-off budgets. `/calculate/budget/` gives the
        answer for a `document`.
      tags:
      - saved-budgets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SavedBudgetRequest'
            example:
              document:
                title: Air kerma
                equations:
                - D = M * N
                inputs:
                - name: M
                  unit: nC
                  readings:
                  - '10.874'
                  - '10.876'
                  - '10.870'
                - name: N
                  unit: mGy/nC
                  value: '48.26'
                  components:
                  - label: Certificate
                    expanded: 1.0
                    k: 2
                    relative: true
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedBudget'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/saved-budgets/{id}/:
    get:
      operationId: saved_budgets_get
      description: The calculator's one-off budgets. `/calculate/budget/` gives the
        answer for a `document`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - saved-budgets
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedBudget'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: saved_budgets_change
      description: The calculator's one-off budgets. `/calculate/budget/` gives the
        answer for a `document`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - saved-budgets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSavedBudgetRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedBudget'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/saved-budgets/{id}/retire/:
    post:
      operationId: saved_budgets_retire
      description: Take it off the calculator's list. A change of its document brings
        it back.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - saved-budgets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedBudget'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/schema/:
    get:
      operationId: schema
      description: This description.
      tags:
      - about
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/scope/:
    get:
      operationId: scope_list
      description: The lines in force, each with the capability that the records give
        today, unrounded.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - service
          - -service
          default: id
        description: With a minus sign, descending.
      - in: query
        name: procedure_code
        schema:
          type: string
      - in: query
        name: service
        schema:
          type: string
        description: Any part of it.
      tags:
      - scope
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCapabilityList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/scope-lines/:
    get:
      operationId: scope_lines_list
      description: The lines of the scope at every stage. Only an approved one sets
        a floor under certificates.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - service
          - -service
          default: id
        description: With a minus sign, descending.
      - in: query
        name: procedure_code
        schema:
          type: string
      - in: query
        name: service
        schema:
          type: string
        description: Any part of it.
      - in: query
        name: stage
        schema:
          type: string
          x-spec-enum-id: 254d3b68a2518c52
          enum:
          - approved
          - draft
          - retired
          - returned
          - submitted
      tags:
      - scope-lines
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedScopeLineList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: scope_lines_create
      description: The lines of the scope at every stage. Only an approved one sets
        a floor under certificates.
      tags:
      - scope-lines
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScopeLineRequest'
            example:
              procedure: code:CP-01
              service: Air kerma
              qualities:
              - Co-60
              accredited_percent: '1.3'
              standards:
                reference: ext:REF-1
                thermometer: ext:THERMO-1
                barometer: ext:BARO-1
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScopeLine'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/scope-lines/{id}/:
    get:
      operationId: scope_lines_get
      description: The lines of the scope at every stage. Only an approved one sets
        a floor under certificates.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - scope-lines
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScopeLine'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: scope_lines_change
      description: The lines of the scope at every stage. Only an approved one sets
        a floor under certificates.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - scope-lines
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedScopeLineRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScopeLine'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/scope-lines/{id}/retire/:
    post:
      operationId: scope_lines_retire
      description: Take it out of the scope.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - scope-lines
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScopeLine'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/scope-lines/{id}/return/:
    post:
      operationId: scope_lines_return
      description: Return it to those who submitted it, with comments. Needs a reviewer's
        token.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - scope-lines
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScopeLine'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/scope-lines/{id}/revise/:
    post:
      operationId: scope_lines_revise
      description: A copy of a line in force, as a draft. While one is under way,
        that is the answer.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - scope-lines
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NothingRequest'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScopeLine'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/scope-lines/{id}/submit/:
    post:
      operationId: scope_lines_submit
      description: Hand the line to the reviewers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - scope-lines
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubmissionRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScopeLine'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/scope/pdf/:
    get:
      operationId: scope_pdf
      description: The table on the laboratory's letterhead.
      tags:
      - scope
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/standards/:
    get:
      operationId: standards_list
      description: The laboratory's reference standards. Each is also an instrument,
        with the same id.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 83a80c9570714db3
          enum:
          - barometer
          - chamber
          - comparator
          - dosimeter
          - electrometer
          - kv_meter
          - other
          - radiation_unit
          - sample
          - source
          - survey_meter
          - thermometer
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - in: query
        name: maker
        schema:
          type: string
        description: Any part of it.
      - in: query
        name: model
        schema:
          type: string
        description: Any part of it.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - maker
          - -maker
          - model
          - -model
          - serial
          - -serial
          default: id
        description: With a minus sign, descending.
      - in: query
        name: serial
        schema:
          type: string
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 1f39ede34cda571f
          enum:
          - in_service
          - out_of_service
          - retired
          - unsuitable
      tags:
      - standards
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStandardList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: standards_create
      description: The laboratory's reference standards. Each is also an instrument,
        with the same id.
      tags:
      - standards
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StandardRequest'
            example:
              external_id: REF-1
              kind: chamber
              maker: Exemplar
              model: RC-06
              serial: '9001'
              unit: nC
              resolution: '0.0001'
              stability: '0.3'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Standard'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/standards/{id}/:
    get:
      operationId: standards_get
      description: The laboratory's reference standards. Each is also an instrument,
        with the same id.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - standards
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Standard'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: standards_change
      description: The laboratory's reference standards. Each is also an instrument,
        with the same id.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - standards
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedStandardRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Standard'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/standards/{id}/impact/:
    get:
      operationId: standards_impact
      description: The certificates that rest on this standard, directly or through
        other standards.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          default: id
        description: With a minus sign, descending.
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: Only where the standard was used on this day or later.
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: Only where it was used on this day or earlier.
      tags:
      - standards
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDependantList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/studies/:
    get:
      operationId: studies_list
      description: Studies of sampling and of reproducibility, on which budgets can
        draw once they are approved.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 3f233f0913901b21
          enum:
          - one-way
          - sampling
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - in: query
        name: material
        schema:
          type: string
        description: Any part of it.
      - in: query
        name: measurand
        schema:
          type: string
        description: Any part of it.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          - material
          - -material
          - measurand
          - -measurand
          default: id
        description: With a minus sign, descending.
      - in: query
        name: protocol
        schema:
          type: string
        description: Any part of it.
      - in: query
        name: stage
        schema:
          type: string
          x-spec-enum-id: 254d3b68a2518c52
          enum:
          - approved
          - draft
          - retired
          - returned
          - submitted
      tags:
      - studies
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStudySummaryList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: studies_create
      description: Studies of sampling and of reproducibility, on which budgets can
        draw once they are approved.
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StudyRequest'
            example:
              material: Porridge
              measurand: Vitamin A
              unit: µg/100 g
              protocol: SP-1
              table:
              - - Target
                - S1A1
                - S1A2
                - S2A1
                - S2A2
              - - A
                - '402'
                - '325'
                - '361'
                - '351'
              - - B
                - '382'
                - '319'
                - '349'
                - '362'
              - - C
                - '332'
                - '291'
                - '397'
                - '348'
              - - D
                - '280'
                - '278'
                - '358'
                - '321'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/studies/{id}/:
    get:
      operationId: studies_get
      description: Studies of sampling and of reproducibility, on which budgets can
        draw once they are approved.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - studies
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    patch:
      operationId: studies_change
      description: Studies of sampling and of reproducibility, on which budgets can
        draw once they are approved.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedStudyRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/studies/{id}/evaluation/:
    get:
      operationId: studies_evaluation
      description: 'The estimates: as they were frozen or, for a draft, as its table
        gives them now.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - studies
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StudyEvaluation'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/studies/{id}/leave-out/:
    post:
      operationId: studies_leave_out
      description: Leave a target out of the estimates, for a known cause.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LeftOutRequest'
            example:
              target: D
              reason: The second sample was spilt.
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/studies/{id}/pdf/:
    get:
      operationId: studies_pdf
      description: The report of an approved study.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      tags:
      - studies
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/studies/{id}/retire/:
    post:
      operationId: studies_retire
      description: No new run draws on it. For an approved study, this needs a quality
        manager's token.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/studies/{id}/retry/:
    post:
      operationId: studies_retry
      description: Send its report to be rendered again, if it has none yet. Needs
        a reviewer's token.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NothingRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/studies/{id}/return/:
    post:
      operationId: studies_return
      description: Return it to those who submitted it, with comments. Needs a reviewer's
        token.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/studies/{id}/revise/:
    post:
      operationId: studies_revise
      description: A copy of an approved study, as a draft. While one is under way,
        that is the answer.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NothingRequest'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/studies/{id}/submit/:
    post:
      operationId: studies_submit
      description: Freeze the evaluation, and hand the study to the reviewers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubmissionRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/studies/{id}/take-back/:
    post:
      operationId: studies_take_back
      description: Count a target that was left out.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15}|ext:[^/]+)$
        required: true
        description: Its id, or `ext:` and its `external_id`.
      - $ref: '#/components/parameters/If-Match'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TargetRequest'
            example:
              target: D
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '428':
          $ref: '#/components/responses/428'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/validations/:
    get:
      operationId: validations_list
      description: The published examples, worked through by this installation.
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: As `next` gives it.
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 500
          default: 100
        description: On a page.
      - name: ordering
        in: query
        schema:
          type: string
          enum:
          - id
          - -id
          default: id
        description: With a minus sign, descending.
      - in: query
        name: status
        schema:
          type: string
          enum:
          - agrees
          - differs
          - running
      tags:
      - validations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedValidationList'
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
    post:
      operationId: validations_create
      description: Start a validation in the background. Needs a quality manager's
        token.
      tags:
      - validations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NothingRequest'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Validation'
          description: Made.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
            Location:
              $ref: '#/components/headers/Location'
            Idempotent-Replayed:
              $ref: '#/components/headers/Idempotent-Replayed'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '409':
          $ref: '#/components/responses/409'
        '411':
          $ref: '#/components/responses/411'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '422':
          $ref: '#/components/responses/422'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/validations/{id}/:
    get:
      operationId: validations_get
      description: The published examples, worked through by this installation.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - validations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Validation'
          description: Done.
          headers:
            ETag:
              $ref: '#/components/headers/ETag'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
  /api/v1/validations/{id}/pdf/:
    get:
      operationId: validations_pdf
      description: The report.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^([0-9]{1,15})$
        required: true
        description: Its id.
      tags:
      - validations
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: Done.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '429':
          $ref: '#/components/responses/429'
        '503':
          $ref: '#/components/responses/503'
components:
  schemas:
    AnswerCorrelation:
      properties:
        between:
          items:
            type: string
          type: array
        r:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - between
      - r
      title: AnswerCorrelation
      type: object
    AnswerCorrelationTerm:
      properties:
        between:
          items:
            type: string
          type: array
        r:
          type: number
        variance:
          type: number
        share:
          type: number
      required:
      - between
      - r
      - variance
      - share
      title: AnswerCorrelationTerm
      type: object
    AnswerFittedLine:
      properties:
        intercept:
          type: string
        slope:
          type: string
        count:
          type: integer
        s:
          type: number
        r:
          type: number
      required:
      - intercept
      - slope
      - count
      - s
      - r
      title: AnswerFittedLine
      type: object
    AnswerGroup:
      properties:
        group:
          type: string
        u_a:
          type: number
        u_b:
          type: number
        u:
          type: number
        percent:
          anyOf:
          - type: number
          - type: 'null'
        share:
          type: number
      required:
      - group
      - u_a
      - u_b
      - u
      - percent
      - share
      title: AnswerGroup
      type: object
    AnswerHistogram:
      properties:
        low:
          type: number
        high:
          type: number
        counts:
          items:
            type: integer
          type: array
      required:
      - low
      - high
      - counts
      title: AnswerHistogram
      type: object
    AnswerInputSummary:
      properties:
        name:
          type: string
        label:
          type: string
        unit:
          type: string
        value:
          type: number
        u:
          type: number
        origin:
          type: string
        count:
          anyOf:
          - type: integer
          - type: 'null'
        s:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - name
      - label
      - unit
      - value
      - u
      - origin
      - count
      - s
      title: AnswerInputSummary
      type: object
    AnswerIntermediate:
      properties:
        name:
          type: string
        label:
          type: string
        unit:
          type: string
        value:
          type: number
        u:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - name
      - label
      - unit
      - value
      - u
      title: AnswerIntermediate
      type: object
    AnswerNotice:
      description: 'A warning: the answer stands, but someone should look.'
      properties:
        code:
          type: string
        message:
          type: string
      required:
      - code
      - message
      title: AnswerNotice
      type: object
    AnswerPercent:
      properties:
        u_a:
          anyOf:
          - type: number
          - type: 'null'
        u_b:
          anyOf:
          - type: number
          - type: 'null'
        u:
          type: number
        expanded:
          type: number
      required:
      - u_a
      - u_b
      - u
      - expanded
      title: AnswerPercent
      type: object
    AnswerResult:
      properties:
        name:
          type: string
        label:
          type: string
        unit:
          type: string
        value:
          type: number
        u:
          type: number
        u_a:
          anyOf:
          - type: number
          - type: 'null'
        u_b:
          anyOf:
          - type: number
          - type: 'null'
        dof:
          anyOf:
          - type: number
          - type: 'null'
        k:
          type: number
        probability:
          type: number
        expanded:
          type: number
        method:
          type: string
        reported_expanded:
          type: number
        reported_k:
          anyOf:
          - type: number
          - type: 'null'
        floor_applied:
          type: boolean
        percent:
          anyOf:
          - $ref: '#/components/schemas/AnswerPercent'
          - type: 'null'
        rounded:
          $ref: '#/components/schemas/AnswerRounded'
        sensitivities:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
        rows:
          items:
            $ref: '#/components/schemas/AnswerRow'
          type: array
        groups:
          items:
            $ref: '#/components/schemas/AnswerGroup'
          type: array
        correlation_terms:
          items:
            $ref: '#/components/schemas/AnswerCorrelationTerm'
          type: array
        worst_case:
          $ref: '#/components/schemas/AnswerWorstCase'
        monte_carlo:
          anyOf:
          - $ref: '#/components/schemas/AnswerSimulation'
          - type: 'null'
      required:
      - name
      - label
      - unit
      - value
      - u
      - u_a
      - u_b
      - dof
      - k
      - probability
      - expanded
      - method
      - reported_expanded
      - reported_k
      - floor_applied
      - percent
      - rounded
      - sensitivities
      - rows
      - groups
      - correlation_terms
      - worst_case
      title: AnswerResult
      type: object
    AnswerRounded:
      properties:
        value:
          type: string
        expanded:
          type: string
        percent:
          anyOf:
          - type: string
          - type: 'null'
        place:
          anyOf:
          - type: integer
          - type: 'null'
      required:
      - value
      - expanded
      - percent
      title: AnswerRounded
      type: object
    AnswerRoundedSimulation:
      properties:
        mean:
          anyOf:
          - type: string
          - type: 'null'
        u:
          anyOf:
          - type: string
          - type: 'null'
        symmetric:
          items:
            type: string
          type: array
        shortest:
          items:
            type: string
          type: array
      required:
      - mean
      - u
      - symmetric
      - shortest
      title: AnswerRoundedSimulation
      type: object
    AnswerRow:
      properties:
        input:
          anyOf:
          - type: string
          - type: 'null'
        label:
          type: string
        group:
          type: string
        type:
          type: string
        status:
          type: string
        source:
          type: string
        origin:
          type: string
        distribution:
          anyOf:
          - type: string
          - type: 'null'
        size:
          anyOf:
          - type: number
          - type: 'null'
        size_unit:
          type: string
        divisor:
          anyOf:
          - type: number
          - type: 'null'
        standard:
          anyOf:
          - type: number
          - type: 'null'
        unit:
          type: string
        sensitivity:
          anyOf:
          - type: number
          - type: 'null'
        contribution:
          anyOf:
          - type: number
          - type: 'null'
        percent:
          anyOf:
          - type: number
          - type: 'null'
        share:
          anyOf:
          - type: number
          - type: 'null'
        dof:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - input
      - label
      - group
      - type
      - status
      - source
      - origin
      - distribution
      - size
      - size_unit
      - divisor
      - standard
      - unit
      - sensitivity
      - contribution
      - percent
      - share
      - dof
      title: AnswerRow
      type: object
    AnswerSimulation:
      properties:
        mean:
          anyOf:
          - type: number
          - type: 'null'
        u:
          anyOf:
          - type: number
          - type: 'null'
        symmetric:
          items:
            type: number
          type: array
        shortest:
          items:
            type: number
          type: array
        trials:
          type: integer
        seed:
          type: integer
        gum_valid:
          type: boolean
        probability:
          type: number
        tolerance:
          type: number
        first_order:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
        outside_domain:
          type: integer
        histogram:
          $ref: '#/components/schemas/AnswerHistogram'
        rounded:
          $ref: '#/components/schemas/AnswerRoundedSimulation'
      required:
      - mean
      - u
      - symmetric
      - shortest
      - trials
      - seed
      - gum_valid
      - probability
      - tolerance
      - first_order
      - outside_domain
      - histogram
      - rounded
      title: AnswerSimulation
      type: object
    AnswerWorstCase:
      properties:
        sum:
          anyOf:
          - type: number
          - type: 'null'
        percent:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - sum
      - percent
      title: AnswerWorstCase
      type: object
    Attachment:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        run:
          type: integer
        name:
          type: string
          maxLength: 255
        sha256:
          type: string
          title: SHA-256
          maxLength: 64
      required:
      - id
      - name
      - run
      - sha256
    BestInstrument:
      type: object
      description: The figures from which the capability follows.
      properties:
        quality:
          type: string
          maxLength: 200
        unit:
          type: string
          maxLength: 40
        resolution:
          type: string
        entries:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
            maxItems: 1000
          description: Each input's value, or its list of readings. Digits are kept
            as they are sent.
      required:
      - entries
      - quality
      - resolution
      - unit
    BestInstrumentRequest:
      type: object
      description: The figures from which the capability follows.
      properties:
        quality:
          type: string
          maxLength: 200
        unit:
          type: string
          maxLength: 40
        resolution:
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        entries:
          type: object
          additionalProperties:
            anyOf:
            - type:
              - string
              - number
            - type: array
              items:
                type:
                - string
                - number
          description: Each input's value, or its list of readings. Digits are kept
            as they are sent.
      additionalProperties: false
    BetaAnswer:
      type: object
      description: Errors are in percent. The page on the beta method describes the
        other keys.
      properties:
        ratio:
          type: number
        s_ratio:
          type: number
        dead_time:
          type: number
        dead_time_error:
          type: number
        theta_dead_time:
          type: number
        activity:
          type: number
        s_total:
          type: number
        factor:
          type: number
        error:
          type: number
        emission:
          type:
          - object
          - 'null'
        verdict:
          type: string
          enum:
          - pass
          - repeat
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/AnswerNotice'
      required:
      - ratio
      - s_ratio
      - dead_time
      - dead_time_error
      - theta_dead_time
      - activity
      - s_total
      - factor
      - error
      - emission
      - verdict
      - warnings
    BetaBefore:
      additionalProperties: false
      description: What is noted before counting (5.1, 6.1 to 6.3). True is the good
        outcome.
      properties:
        temperature:
          anyOf:
          - type:
            - number
            - string
          - type: 'null'
        dose_rate:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        transfer_error:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        passport:
          anyOf:
          - type: boolean
          - type: 'null'
        marking:
          anyOf:
          - type: boolean
          - type: 'null'
        undamaged:
          anyOf:
          - type: boolean
          - type: 'null'
        clean:
          anyOf:
          - type: boolean
          - type: 'null'
        wipe_test:
          anyOf:
          - type: boolean
          - type: 'null'
        background:
          anyOf:
          - type: boolean
          - type: 'null'
        check_source:
          anyOf:
          - type: boolean
          - type: 'null'
      title: BetaBefore
      type: object
    BetaDocument:
      additionalProperties: false
      properties:
        format:
          description: By default `1`.
          type:
          - number
          - string
        title:
          maxLength: 10000
          type:
          - string
          - 'null'
        scheme:
          enum:
          - alternating
          - single
          - bracketed
          type: string
        grade:
          enum:
          - 1
          - 2
          type: integer
        result_date:
          format: date
          type: string
        reference:
          $ref: '#/components/schemas/BetaReference'
        source:
          $ref: '#/components/schemas/BetaPassport'
        before:
          $ref: '#/components/schemas/BetaBefore'
        dead_time:
          $ref: '#/components/schemas/BetaGivenDeadTime'
        non_uniformity:
          minimum: 0
          type:
          - number
          - string
        instability:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        counting_time:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
        times:
          anyOf:
          - $ref: '#/components/schemas/BetaReadings'
          - type: 'null'
        rates:
          anyOf:
          - $ref: '#/components/schemas/BetaReadings'
          - type: 'null'
        counts:
          anyOf:
          - $ref: '#/components/schemas/BetaReadings'
          - type: 'null'
        limits:
          $ref: '#/components/schemas/BetaLimits'
        k_is_two:
          description: By default `false`.
          type: boolean
        rounding:
          description: By default `"two-digits"`.
          enum:
          - two-digits
          - two-digits-up
          - one-digit
          type: string
      required:
      - scheme
      - grade
      - result_date
      - reference
      - dead_time
      - non_uniformity
      title: BetaDocument
      type: object
    BetaEmission:
      additionalProperties: false
      properties:
        error:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        combined_sd:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        value:
          exclusiveMinimum: 0
          type:
          - number
          - string
      required:
      - value
      title: BetaEmission
      type: object
    BetaGivenDeadTime:
      additionalProperties: false
      properties:
        value:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        error:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        two_source:
          anyOf:
          - items:
              items:
                minimum: 0
                type:
                - number
                - string
              maxItems: 1000
              type: array
            maxItems: 1000
            type: array
          - type: 'null'
        counting_time:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
      title: BetaGivenDeadTime
      type: object
    BetaLimits:
      additionalProperties: false
      properties:
        activity:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
        emission:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
      title: BetaLimits
      type: object
    BetaPassport:
      additionalProperties: false
      properties:
        type:
          maxLength: 10000
          type:
          - string
          - 'null'
        nominal_activity:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
        non_uniformity:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
      title: BetaPassport
      type: object
    BetaReadings:
      additionalProperties: false
      properties:
        reference:
          items:
            minimum: 0
            type:
            - number
            - string
          maxItems: 1000
          type: array
        source:
          items:
            minimum: 0
            type:
            - number
            - string
          maxItems: 1000
          type: array
        background:
          items:
            minimum: 0
            type:
            - number
            - string
          maxItems: 1000
          type: array
      required:
      - reference
      - source
      - background
      title: BetaReadings
      type: object
    BetaReference:
      additionalProperties: false
      properties:
        type:
          maxLength: 10000
          type:
          - string
          - 'null'
        nominal_activity:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
        non_uniformity:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        error:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        combined_sd:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        date:
          format: date
          type: string
        activity:
          exclusiveMinimum: 0
          type:
          - number
          - string
        emission:
          anyOf:
          - $ref: '#/components/schemas/BetaEmission'
          - type: 'null'
        grade:
          type:
          - number
          - string
          - 'null'
      required:
      - date
      - activity
      title: BetaReference
      type: object
    BudgetAnswer:
      properties:
        title:
          type: string
        inputs:
          items:
            $ref: '#/components/schemas/AnswerInputSummary'
          type: array
        lines:
          items:
            $ref: '#/components/schemas/AnswerFittedLine'
          type: array
        results:
          items:
            $ref: '#/components/schemas/AnswerResult'
          type: array
        intermediates:
          items:
            $ref: '#/components/schemas/AnswerIntermediate'
          type: array
        correlations:
          items:
            $ref: '#/components/schemas/AnswerCorrelation'
          type: array
        warnings:
          items:
            $ref: '#/components/schemas/AnswerNotice'
          type: array
      required:
      - title
      - inputs
      - lines
      - results
      - intermediates
      - correlations
      - warnings
      title: BudgetAnswer
      type: object
    BudgetComponent:
      additionalProperties: false
      properties:
        label:
          maxLength: 10000
          type:
          - string
          - 'null'
        group:
          maxLength: 10000
          type:
          - string
          - 'null'
        source:
          maxLength: 10000
          type:
          - string
          - 'null'
        origin:
          maxLength: 10000
          type:
          - string
          - 'null'
        type:
          description: By default `"B"`.
          enum:
          - A
          - B
          type: string
        status:
          description: By default `"counted"`.
          enum:
          - counted
          - negligible
          - not_applicable
          - included_elsewhere
          type: string
        dof:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
        standard:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        expanded:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        k:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
        half_width:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        resolution:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        distribution:
          anyOf:
          - enum:
            - normal
            - t
            - rectangular
            - triangular
            - u-shaped
            - trapezoidal
            - poisson
            type: string
          - type: 'null'
        beta:
          anyOf:
          - minimum: 0
            maximum: 1
            type:
            - number
            - string
          - type: 'null'
        unit:
          maxLength: 10000
          type:
          - string
          - 'null'
        relative:
          description: By default `false`.
          type: boolean
        sensitivity:
          anyOf:
          - type:
            - number
            - string
          - type: 'null'
      required:
      - label
      title: BudgetComponent
      type: object
    BudgetCorrelated:
      additionalProperties: false
      properties:
        between:
          items:
            type:
            - string
          maxItems: 2
          type: array
        r:
          minimum: -1
          maximum: 1
          type:
          - number
          - string
      required:
      - between
      - r
      title: BudgetCorrelated
      type: object
    BudgetCoverage:
      additionalProperties: false
      properties:
        k:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
        probability:
          anyOf:
          - type:
            - number
            - string
          - type: 'null'
      title: BudgetCoverage
      type: object
    BudgetDocument:
      additionalProperties: false
      properties:
        format:
          description: By default `1`.
          type:
          - number
          - string
        title:
          maxLength: 10000
          type:
          - string
          - 'null'
        equations:
          items:
            maxLength: 10000
            type:
            - string
            - 'null'
          maxItems: 200
          type: array
        value:
          anyOf:
          - type:
            - number
            - string
          - type: 'null'
        results:
          items:
            $ref: '#/components/schemas/BudgetWanted'
          maxItems: 50
          type: array
        intermediates:
          items:
            $ref: '#/components/schemas/BudgetWanted'
          maxItems: 200
          type: array
        inputs:
          items:
            $ref: '#/components/schemas/BudgetInput'
          maxItems: 500
          type: array
        components:
          items:
            $ref: '#/components/schemas/BudgetComponent'
          maxItems: 2000
          type: array
        correlations:
          items:
            $ref: '#/components/schemas/BudgetCorrelated'
          maxItems: 5000
          type: array
        simultaneous:
          items:
            items:
              type:
              - string
            type: array
          type: array
        lines:
          items:
            $ref: '#/components/schemas/BudgetLine'
          type: array
        monte_carlo:
          anyOf:
          - $ref: '#/components/schemas/BudgetMonteCarlo'
          - type: 'null'
        coverage:
          $ref: '#/components/schemas/BudgetCoverage'
          description: 'By default `{"k": 2.0}`.'
        rounding:
          description: By default `"two-digits"`.
          enum:
          - two-digits
          - two-digits-up
          - one-digit
          type: string
        floor:
          anyOf:
          - $ref: '#/components/schemas/BudgetFloor'
          - type: 'null'
        stated:
          anyOf:
          - $ref: '#/components/schemas/BudgetStated'
          - type: 'null'
      title: BudgetDocument
      type: object
    BudgetFloor:
      additionalProperties: false
      properties:
        percent:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        absolute:
          anyOf:
          - minimum: 0
            type:
            - number
            - string
          - type: 'null'
        combine:
          anyOf:
          - enum:
            - sum
            - quadrature
            type: string
          - type: 'null'
        result:
          anyOf:
          - type:
            - string
          - type: 'null'
      title: BudgetFloor
      type: object
    BudgetInput:
      additionalProperties: false
      properties:
        name:
          type:
          - string
        label:
          maxLength: 10000
          type:
          - string
          - 'null'
        group:
          maxLength: 10000
          type:
          - string
          - 'null'
        source:
          maxLength: 10000
          type:
          - string
          - 'null'
        origin:
          maxLength: 10000
          type:
          - string
          - 'null'
        unit:
          maxLength: 10000
          type:
          - string
          - 'null'
        value:
          anyOf:
          - type:
            - number
            - string
          - type: 'null'
        readings:
          anyOf:
          - items:
              type:
              - number
              - string
            type: array
          - type: 'null'
        readings_label:
          maxLength: 10000
          type:
          - string
          - 'null'
        type_a:
          anyOf:
          - enum:
            - mean
            - single
            - bayesian
            type: string
          - type: 'null'
        components:
          items:
            $ref: '#/components/schemas/BudgetComponent'
          maxItems: 2000
          type: array
      required:
      - name
      title: BudgetInput
      type: object
    BudgetLine:
      additionalProperties: false
      properties:
        intercept:
          type:
          - string
        slope:
          type:
          - string
        x:
          items:
            type:
            - number
            - string
          type: array
        y:
          items:
            type:
            - number
            - string
          type: array
        x_unit:
          maxLength: 10000
          type:
          - string
          - 'null'
        y_unit:
          maxLength: 10000
          type:
          - string
          - 'null'
        label:
          maxLength: 10000
          type:
          - string
          - 'null'
        group:
          maxLength: 10000
          type:
          - string
          - 'null'
        source:
          maxLength: 10000
          type:
          - string
          - 'null'
        origin:
          maxLength: 10000
          type:
          - string
          - 'null'
      required:
      - intercept
      - slope
      - x
      - y
      title: BudgetLine
      type: object
    BudgetMonteCarlo:
      additionalProperties: false
      properties:
        trials:
          description: By default `1000000`.
          type:
          - number
          - string
          - 'null'
        seed:
          anyOf:
          - minimum: 0
            maximum: 18446744073709551615
            type:
            - number
            - string
          - type: 'null'
        digits:
          description: By default `2`.
          minimum: 1
          maximum: 3
          type:
          - number
          - string
        report:
          description: By default `false`.
          type: boolean
      title: BudgetMonteCarlo
      type: object
    BudgetStated:
      additionalProperties: false
      properties:
        u_a:
          anyOf:
          - type:
            - number
            - string
          - type: 'null'
        u_b:
          anyOf:
          - type:
            - number
            - string
          - type: 'null'
        u:
          anyOf:
          - type:
            - number
            - string
          - type: 'null'
        expanded:
          anyOf:
          - type:
            - number
            - string
          - type: 'null'
      title: BudgetStated
      type: object
    BudgetWanted:
      additionalProperties: false
      description: A result asked for. With no unit, the inputs' units decide.
      properties:
        name:
          type:
          - string
        label:
          maxLength: 10000
          type:
          - string
          - 'null'
        unit:
          anyOf:
          - maxLength: 100
            type: string
          - type: 'null'
      required:
      - name
      title: BudgetWanted
      type: object
    Calibration:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        standard:
          type: integer
        issuer:
          type: string
          title: Issued by
          maxLength: 200
        number:
          type: string
          title: Certificate number
          maxLength: 100
        calibrated_on:
          type: string
          format: date
        valid_until:
          type: string
          format: date
          description: The last day on which the laboratory relies on it.
        reference_date:
          type:
          - string
          - 'null'
          format: date
          title: Values refer to
          description: For a source, if that is another day.
        reference_temperature:
          type: string
          title: Reference temperature, °C
          description: For a vented chamber, as its certificate states.
          maxLength: 50
        reference_pressure:
          type: string
          title: Reference pressure, kPa
          maxLength: 50
        values:
          type: array
          items:
            $ref: '#/components/schemas/CertifiedValue'
        has_scan:
          type: boolean
          readOnly: true
        withdrawn:
          type: boolean
          readOnly: true
          description: No new run draws on a withdrawn certificate.
        corrects:
          type:
          - integer
          - 'null'
          readOnly: true
      required:
      - calibrated_on
      - corrects
      - etag
      - external_id
      - has_scan
      - id
      - issuer
      - number
      - reference_date
      - reference_pressure
      - reference_temperature
      - standard
      - valid_until
      - values
      - withdrawn
    CalibrationRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        standard:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(ext:.{1,200})$
        issuer:
          type: string
          minLength: 1
          title: Issued by
          maxLength: 200
        number:
          type: string
          minLength: 1
          title: Certificate number
          maxLength: 100
        calibrated_on:
          type: string
          format: date
        valid_until:
          type: string
          format: date
          description: The last day on which the laboratory relies on it.
        reference_date:
          type:
          - string
          - 'null'
          format: date
          title: Values refer to
          description: For a source, if that is another day.
        reference_temperature:
          title: Reference temperature, °C
          description: For a vented chamber, as its certificate states.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        reference_pressure:
          title: Reference pressure, kPa
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        values:
          type: array
          items:
            $ref: '#/components/schemas/CertifiedValueRequest'
      required:
      - calibrated_on
      - issuer
      - number
      - standard
      - valid_until
      additionalProperties: false
    Capability:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        service:
          type: string
          maxLength: 200
        procedure_code:
          type: string
          readOnly: true
        conditions:
          type: string
          maxLength: 200
        qualities:
          type: array
          items:
            type: string
            maxLength: 200
        range_of:
          type: string
          maxLength: 100
        range_min:
          type: string
          title: From
          maxLength: 50
        range_max:
          type: string
          title: To
          maxLength: 50
        range_unit:
          type: string
          title: Unit of the range
          maxLength: 40
        accredited_percent:
          type: string
        accredited_absolute:
          type: string
        accredited_unit:
          type: string
        combine:
          type: string
          enum:
          - sum
          - quadrature
          - ''
          title: If both, they are
        percent_of:
          type: string
          description: By default the result; for an error or a correction, the reference
            value.
          maxLength: 100
        holds_from:
          type:
          - string
          - 'null'
          format: date
          description: Work that was measured earlier is not accredited by it. By
            default, the day it is signed.
        quantity:
          type:
          - string
          - 'null'
        unit:
          type:
          - string
          - 'null'
        expanded:
          type:
          - number
          - 'null'
          format: double
        expanded_percent:
          type:
          - number
          - 'null'
          format: double
        k:
          type:
          - number
          - 'null'
          format: double
        exceeded:
          type: boolean
          description: It is above the accredited figure.
        problems:
          type: array
          items:
            type: string
      required:
      - accredited_absolute
      - accredited_percent
      - accredited_unit
      - combine
      - conditions
      - exceeded
      - expanded
      - expanded_percent
      - holds_from
      - id
      - k
      - percent_of
      - problems
      - procedure_code
      - qualities
      - quantity
      - range_max
      - range_min
      - range_of
      - range_unit
      - service
      - unit
    Certificate:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        number:
          type: string
          maxLength: 100
        status:
          type: string
          enum:
          - rendering
          - issued
          - replaced
          - withdrawn
          description: '`issued` when it is in force.'
        issued_on:
          type: string
          format: date
        run:
          type: integer
        run_external_id:
          type:
          - string
          - 'null'
        instrument:
          type: integer
        replaces:
          type:
          - integer
          - 'null'
          description: The certificate that this corrects.
        replaced_by:
          type:
          - integer
          - 'null'
        pdf_sha256:
          type: string
          title: SHA-256 of the PDF
          maxLength: 64
      required:
      - etag
      - id
      - instrument
      - issued_on
      - number
      - page
      - pdf_sha256
      - replaced_by
      - replaces
      - run
      - run_external_id
      - status
    CertifiedValue:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        quantity:
          type: string
          description: As the procedures name it, such as N_K. A `correction` is added,
            an `error` subtracted.
          maxLength: 60
        quality:
          type: string
          maxLength: 60
        value:
          type: string
        unit:
          type: string
          maxLength: 60
        expanded:
          type: string
        relative:
          type: boolean
          description: Whether `expanded` is in percent of the value, or else in its
            unit.
        k:
          type: string
        at:
          type: string
          description: The standard's own indication at which it holds. Several values
            then form a table.
        at_unit:
          type: string
          description: By default the standard's own unit.
          maxLength: 60
        range:
          type: string
          maxLength: 200
      required:
      - expanded
      - k
      - quantity
      - relative
      - value
    CertifiedValueRequest:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        quantity:
          type: string
          minLength: 1
          description: As the procedures name it, such as N_K. A `correction` is added,
            an `error` subtracted.
          maxLength: 60
        quality:
          type: string
          maxLength: 60
        value:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
        unit:
          type: string
          maxLength: 60
        expanded:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
        relative:
          type: boolean
          description: Whether `expanded` is in percent of the value, or else in its
            unit.
        k:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
        at:
          description: The standard's own indication at which it holds. Several values
            then form a table.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        at_unit:
          type: string
          description: By default the standard's own unit.
          maxLength: 60
        range:
          type: string
          maxLength: 200
      required:
      - expanded
      - k
      - quantity
      - relative
      - value
      additionalProperties: false
    Change:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        key:
          type: string
          description: The field, or the cell.
        label:
          type: string
        old:
          type: string
        new:
          type: string
      required:
      - key
      - label
      - new
      - old
    Check:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        standard:
          type: integer
        series:
          type: string
          description: Checks made in the same way share a name, such as “Sr-90 check
            source”.
          maxLength: 100
        checked_on:
          type: string
          format: date
        value:
          type: string
          description: Corrected for air density. For decay too, unless its chart
            names a nuclide.
          maxLength: 50
        withdrawn:
          type: boolean
          readOnly: true
          description: No new run draws on a withdrawn check.
        holds:
          type: boolean
          readOnly: true
          description: It failed, so the standard is out of service until a person
            signs it back in.
      required:
      - checked_on
      - etag
      - external_id
      - holds
      - id
      - series
      - standard
      - value
      - withdrawn
    CheckRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        standard:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(ext:.{1,200})$
        series:
          type: string
          minLength: 1
          description: Checks made in the same way share a name, such as “Sr-90 check
            source”.
          maxLength: 100
        checked_on:
          type: string
          format: date
        value:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          description: Corrected for air density. For decay too, unless its chart
            names a nuclide.
      required:
      - checked_on
      - series
      - standard
      - value
      additionalProperties: false
    ComparatorReadings:
      type: object
      description: Rates are in 1/s, and times in s. Each kind of study has its own
        keys, and only those.
      properties:
        n1:
          type: array
          items:
            type: string
          description: 'Dead time: the first source, in each determination.'
          maxItems: 1000
        n12:
          type: array
          items:
            type: string
          description: 'Dead time: both sources.'
          maxItems: 1000
        n2:
          type: array
          items:
            type: string
          description: 'Dead time: the second source.'
          maxItems: 1000
        counting_time:
          type: string
          description: 'Dead time: the length of one count.'
        area:
          type: string
          description: 'Non-uniformity: 100 or 160, in cm².'
        step:
          type: string
          description: 'Instability: from one count to the next.'
        rates:
          type: array
          items:
            type: string
          description: Non-uniformity and instability.
          maxItems: 1000
    ComparatorReadingsRequest:
      type: object
      description: Rates are in 1/s, and times in s. Each kind of study has its own
        keys, and only those.
      properties:
        n1:
          type: array
          items:
            type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
            maxLength: 40
            minLength: 1
          description: 'Dead time: the first source, in each determination.'
          maxItems: 1000
        n12:
          type: array
          items:
            type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
            maxLength: 40
            minLength: 1
          description: 'Dead time: both sources.'
          maxItems: 1000
        n2:
          type: array
          items:
            type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
            maxLength: 40
            minLength: 1
          description: 'Dead time: the second source.'
          maxItems: 1000
        counting_time:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          description: 'Dead time: the length of one count.'
        area:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          description: 'Non-uniformity: 100 or 160, in cm².'
        step:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          description: 'Instability: from one count to the next.'
        rates:
          type: array
          items:
            type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
            maxLength: 40
            minLength: 1
          description: Non-uniformity and instability.
          maxItems: 1000
      additionalProperties: false
    ComparatorStudy:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        stage:
          type: string
          enum:
          - draft
          - submitted
          - returned
          - approved
          - retired
          readOnly: true
        comparator:
          type: integer
        of:
          type: string
          enum:
          - dead_time
          - non_uniformity
          - instability
          title: Study of
        made_on:
          type: string
          format: date
        valid_until:
          type:
          - string
          - 'null'
          format: date
          description: Otherwise until a newer study is signed.
        remarks:
          type: string
          maxLength: 5000
        readings:
          $ref: '#/components/schemas/ComparatorReadings'
        result:
          type: object
          required:
          - summary
          properties:
            summary:
              type: string
          readOnly: true
      required:
      - comparator
      - etag
      - external_id
      - id
      - made_on
      - of
      - page
      - readings
      - remarks
      - result
      - stage
      - valid_until
    ComparatorStudyRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        comparator:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(ext:.{1,200})$
        of:
          type: string
          enum:
          - dead_time
          - non_uniformity
          - instability
          title: Study of
        made_on:
          type: string
          format: date
        valid_until:
          type:
          - string
          - 'null'
          format: date
          description: Otherwise until a newer study is signed.
        remarks:
          type: string
          maxLength: 5000
        readings:
          $ref: '#/components/schemas/ComparatorReadingsRequest'
      required:
      - comparator
      - made_on
      - of
      - readings
      additionalProperties: false
    Comparison:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        scope_line:
          type: integer
        scores:
          allOf:
          - $ref: '#/components/schemas/Scores'
          readOnly: true
        name:
          type: string
          description: The organiser, and the comparison's own number.
          maxLength: 200
        measured_on:
          type: string
          format: date
        quantity:
          type: string
          description: Such as N_K in Co-60.
          maxLength: 200
        value:
          type: string
          title: Our result
          maxLength: 50
        reference_value:
          type: string
          maxLength: 50
        expanded:
          type: string
          title: Our U
          maxLength: 50
        reference_expanded:
          type: string
          title: Its U
          maxLength: 50
        k:
          type: string
          title: Our k
          maxLength: 50
        reference_k:
          type: string
          title: Its k
          maxLength: 50
        unit:
          type: string
          description: Of all four figures.
          maxLength: 40
        remarks:
          type: string
          maxLength: 5000
        withdrawn:
          type: boolean
          readOnly: true
      required:
      - etag
      - expanded
      - external_id
      - id
      - k
      - measured_on
      - name
      - page
      - quantity
      - reference_expanded
      - reference_k
      - reference_value
      - remarks
      - scope_line
      - scores
      - unit
      - value
      - withdrawn
    ComparisonRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        scope_line:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(ext:.{1,200})$
        name:
          type: string
          minLength: 1
          description: The organiser, and the comparison's own number.
          maxLength: 200
        measured_on:
          type: string
          format: date
        quantity:
          type: string
          minLength: 1
          description: Such as N_K in Co-60.
          maxLength: 200
        value:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          title: Our result
        reference_value:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
        expanded:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          title: Our U
        reference_expanded:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          title: Its U
        k:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          title: Our k
        reference_k:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          title: Its k
        unit:
          type: string
          description: Of all four figures.
          maxLength: 40
        remarks:
          type: string
          maxLength: 5000
      required:
      - expanded
      - measured_on
      - name
      - quantity
      - reference_expanded
      - reference_value
      - scope_line
      - value
      additionalProperties: false
    ControlChart:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        standard:
          type: integer
        series:
          type: string
          description: As the standard's checks name it.
          maxLength: 100
        nuclide:
          type: string
          enum:
          - Sr-90
          - Co-60
          - Cs-137
          - Am-241
          - Ir-192
          - Kr-85
          - Pm-147
          - ''
          title: Check source
          description: Checks are corrected for its decay. Leave it empty if they
            are entered as corrected.
        every:
          type:
          - integer
          - 'null'
          maximum: 3660
          minimum: 1
          title: Days between checks
        warning:
          type: string
          title: Warning limit, ± %
          description: Otherwise 2 s of the first ten checks.
          maxLength: 50
        action:
          type: string
          title: Action limit, ± %
          description: Otherwise 3 s of the first ten checks.
          maxLength: 50
        baseline:
          type: string
          description: Otherwise the mean of the first ten checks.
          maxLength: 50
        reference_date:
          type:
          - string
          - 'null'
          format: date
          title: The baseline's date
      required:
      - action
      - baseline
      - etag
      - every
      - id
      - nuclide
      - page
      - reference_date
      - series
      - standard
      - warning
    ControlChartRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        standard:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(ext:.{1,200})$
        series:
          type: string
          minLength: 1
          description: As the standard's checks name it.
          maxLength: 100
        nuclide:
          type: string
          enum:
          - Sr-90
          - Co-60
          - Cs-137
          - Am-241
          - Ir-192
          - Kr-85
          - Pm-147
          - ''
          title: Check source
          description: Checks are corrected for its decay. Leave it empty if they
            are entered as corrected.
        every:
          type:
          - integer
          - 'null'
          maximum: 3660
          minimum: 1
          title: Days between checks
        warning:
          title: Warning limit, ± %
          description: Otherwise 2 s of the first ten checks.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        action:
          title: Action limit, ± %
          description: Otherwise 3 s of the first ten checks.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        baseline:
          description: Otherwise the mean of the first ten checks.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        reference_date:
          type:
          - string
          - 'null'
          format: date
          title: The baseline's date
      required:
      - series
      - standard
      additionalProperties: false
    Customer:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        name:
          type: string
          maxLength: 200
        address:
          type: string
          description: A certificate needs it.
          maxLength: 500
        contact:
          type: string
          description: A person, e-mail or telephone.
          maxLength: 200
        active:
          type: boolean
          description: Switch off to retire the customer.
      required:
      - active
      - address
      - contact
      - etag
      - external_id
      - id
      - name
      - page
    CustomerRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        name:
          type: string
          minLength: 1
          maxLength: 200
        address:
          type: string
          description: A certificate needs it.
          maxLength: 500
        contact:
          type: string
          description: A person, e-mail or telephone.
          maxLength: 200
        active:
          type: boolean
          description: Switch off to retire the customer.
      required:
      - name
      additionalProperties: false
    Definition:
      additionalProperties: false
      properties:
        format:
          description: By default `1`.
          maximum: 1
          minimum: 1
          type: integer
        title:
          maxLength: 200
          minLength: 1
          type:
          - string
          - 'null'
        document:
          description: By default `"Calibration certificate"`.
          maxLength: 10000
          type:
          - string
          - 'null'
        method:
          maxLength: 10000
          type:
          - string
          - 'null'
        performed_at:
          description: By default `"laboratory"`.
          enum:
          - laboratory
          - customer
          type: string
        items:
          items:
            $ref: '#/components/schemas/DefinitionKind'
          type: array
        qualities:
          items:
            maxLength: 10000
            type:
            - string
            - 'null'
          type: array
        standards:
          items:
            $ref: '#/components/schemas/DefinitionRole'
          type: array
        equations:
          items:
            maxLength: 10000
            type:
            - string
            - 'null'
          maxItems: 200
          minItems: 1
          type: array
        results:
          items:
            $ref: '#/components/schemas/DefinitionOutcome'
          maxItems: 50
          minItems: 1
          type: array
        intermediates:
          items:
            $ref: '#/components/schemas/DefinitionOutcome'
          type: array
        inputs:
          items:
            $ref: '#/components/schemas/DefinitionBlank'
          maxItems: 500
          type: array
        components:
          items:
            $ref: '#/components/schemas/DefinitionRow'
          maxItems: 2000
          type: array
        coverage:
          $ref: '#/components/schemas/DefinitionCoverage'
          description: 'By default `{"k": 2.0}`.'
        rounding:
          description: By default `"two-digits"`.
          enum:
          - two-digits
          - two-digits-up
          - one-digit
          type: string
        monte_carlo:
          anyOf:
          - $ref: '#/components/schemas/DefinitionSimulation'
          - type: 'null'
        correlations:
          items:
            $ref: '#/components/schemas/DefinitionCorrelation'
          type: array
        simultaneous:
          items:
            items:
              type:
              - string
            type: array
          type: array
        lines:
          items:
            additionalProperties:
              anyOf:
              - type:
                - string
              - items:
                  type:
                  - number
                  - string
                type: array
            propertyNames:
              enum:
              - intercept
              - slope
              - x
              - y
            type: object
          type: array
        deviations:
          anyOf:
          - $ref: '#/components/schemas/DefinitionDeviations'
          - type: 'null'
        air_density:
          items:
            $ref: '#/components/schemas/DefinitionAirDensity'
          type: array
        permitted:
          anyOf:
          - $ref: '#/components/schemas/DefinitionPermitted'
          - type: 'null'
        best:
          $ref: '#/components/schemas/DefinitionBest'
      required:
      - title
      - equations
      - results
      - inputs
      title: Definition
      type: object
    DefinitionAirDensity:
      additionalProperties: false
      description: An equation that corrects one instrument's reading. It is 1 where
        that does not depend on the air.
      properties:
        factor:
          type:
          - string
        of:
          type:
          - string
        temperature:
          type:
          - string
        pressure:
          type:
          - string
        assumed:
          description: By default `true`.
          type: boolean
      required:
      - factor
      - of
      - temperature
      - pressure
      title: DefinitionAirDensity
      type: object
    DefinitionBest:
      additionalProperties: false
      description: A best instrument and its readings, from which the BMC follows.
      properties:
        quality:
          maxLength: 10000
          type:
          - string
          - 'null'
        instrument:
          additionalProperties:
            maxLength: 10000
            type:
            - string
            - 'null'
          propertyNames:
            enum:
            - unit
            - resolution
          type: object
        entries:
          additionalProperties:
            maxLength: 10000
            type:
            - string
            - 'null'
          type: object
      title: DefinitionBest
      type: object
    DefinitionBlank:
      additionalProperties: false
      description: An input of the budget.
      properties:
        name:
          type:
          - string
        label:
          maxLength: 10000
          type:
          - string
          - 'null'
        min:
          type:
          - number
          - string
        max:
          type:
          - number
          - string
        from:
          description: By default `"entry"`.
          enum:
          - entry
          - readings
          - fixed
          - cited
          - certificate
          - reference_temperature
          - reference_pressure
          - elapsed
          - half_life
          type: string
        per:
          description: By default `"point"`.
          enum:
          - run
          - point
          type: string
        group:
          maxLength: 10000
          type:
          - string
          - 'null'
        source:
          maxLength: 10000
          type:
          - string
          - 'null'
        value:
          type:
          - number
          - string
        values:
          additionalProperties:
            type:
            - number
            - string
          type: object
        citation:
          maxLength: 10000
          type:
          - string
          - 'null'
        unit:
          maxLength: 10000
          type:
          - string
          - 'null'
        of:
          maxLength: 10000
          type:
          - string
          - 'null'
        like:
          items:
            maxLength: 10000
            type:
            - string
            - 'null'
          type: array
        quantity:
          maxLength: 10000
          type:
          - string
          - 'null'
        quality:
          maxLength: 10000
          type:
          - string
          - 'null'
        by_quality:
          description: By default `false`.
          type: boolean
        at:
          maxLength: 10000
          type:
          - string
          - 'null'
        optional:
          description: By default `false`.
          type: boolean
        magnitude:
          description: By default `false`.
          type: boolean
        polarity_of:
          maxLength: 10000
          type:
          - string
          - 'null'
        likely:
          additionalProperties:
            items:
              type:
              - number
              - string
            maxItems: 2
            minItems: 2
            type: array
          type: object
        least:
          description: By default `3`.
          maximum: 1000
          minimum: 1
          type: integer
        type_a:
          description: By default `"mean"`.
          enum:
          - mean
          - single
          - bayesian
          - swing
          type: string
        readings_label:
          maxLength: 10000
          type:
          - string
          - 'null'
        known:
          anyOf:
          - $ref: '#/components/schemas/DefinitionKnown'
          - type: 'null'
        reported:
          description: By default `false`.
          type: boolean
        components:
          items:
            $ref: '#/components/schemas/DefinitionRow'
          maxItems: 2000
          type: array
      required:
      - name
      title: DefinitionBlank
      type: object
    DefinitionCorrelation:
      additionalProperties: false
      properties:
        between:
          items:
            type:
            - string
          maxItems: 2
          minItems: 2
          type: array
        r:
          type:
          - number
          - string
      required:
      - between
      - r
      title: DefinitionCorrelation
      type: object
    DefinitionCoverage:
      additionalProperties: false
      properties:
        k:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
        probability:
          anyOf:
          - type:
            - number
            - string
          - type: 'null'
      title: DefinitionCoverage
      type: object
    DefinitionDeviations:
      additionalProperties: false
      description: The first result is a response, indication over reference. Certificates
        tabulate and plot it less 1.
      properties:
        reference:
          type:
          - string
        indication:
          type:
          - string
      required:
      - reference
      - indication
      title: DefinitionDeviations
      type: object
    DefinitionKind:
      enum:
      - chamber
      - electrometer
      - dosimeter
      - survey_meter
      - kv_meter
      - thermometer
      - barometer
      - source
      - radiation_unit
      - comparator
      - sample
      - other
      title: DefinitionKind
      type: string
    DefinitionKnown:
      additionalProperties: false
      description: Repeatability from an earlier study, for runs with fewer readings
        than that had.
      properties:
        percent:
          exclusiveMinimum: 0
          type:
          - number
          - string
        dof:
          exclusiveMinimum: 0
          type:
          - number
          - string
      required:
      - percent
      - dof
      title: DefinitionKnown
      type: object
    DefinitionOutcome:
      additionalProperties: false
      properties:
        name:
          type:
          - string
        label:
          maxLength: 10000
          type:
          - string
          - 'null'
        min:
          type:
          - number
          - string
        max:
          type:
          - number
          - string
        units:
          items:
            maxLength: 10000
            type:
            - string
            - 'null'
          type: array
        means:
          enum:
          - ''
          - value
          - error
          - correction
          type: string
        reference:
          maxLength: 10000
          type:
          - string
          - 'null'
        indication:
          maxLength: 10000
          type:
          - string
          - 'null'
      required:
      - name
      title: DefinitionOutcome
      type: object
    DefinitionPermitted:
      additionalProperties: false
      description: The largest U that a rule allows. A run above it is flagged, and
        not blocked.
      properties:
        percent:
          maxLength: 10000
          type:
          - string
          - 'null'
        citation:
          maxLength: 10000
          type:
          - string
          - 'null'
      required:
      - percent
      title: DefinitionPermitted
      type: object
    DefinitionRole:
      additionalProperties: false
      description: A place in the procedure for one of the laboratory's standards.
      properties:
        name:
          type:
          - string
        label:
          maxLength: 10000
          type:
          - string
          - 'null'
        kind:
          anyOf:
          - $ref: '#/components/schemas/DefinitionKind'
          - const: ''
            type: string
      required:
      - name
      - label
      title: DefinitionRole
      type: object
    DefinitionRow:
      additionalProperties: false
      description: A component of the budget. Its size is drawn from a record, or
        else written here.
      properties:
        label:
          maxLength: 10000
          type:
          - string
          - 'null'
        group:
          maxLength: 10000
          type:
          - string
          - 'null'
        source:
          maxLength: 10000
          type:
          - string
          - 'null'
        type:
          description: By default `"B"`.
          enum:
          - A
          - B
          type: string
        status:
          description: By default `"counted"`.
          enum:
          - counted
          - negligible
          - not_applicable
          - included_elsewhere
          type: string
        draw:
          items:
            enum:
            - certificate
            - history
            - checks
            - stability
            - resolution
            - specification
            - half_life
            - setups
            - inverse_square
            - sampling
            - sampling_and_analysis
            - between_groups
            - reproducibility
            type: string
          maxItems: 2
          type: array
        of:
          maxLength: 10000
          type:
          - string
          - 'null'
        quantity:
          maxLength: 10000
          type:
          - string
          - 'null'
        material:
          maxLength: 10000
          type:
          - string
          - 'null'
        protocol:
          maxLength: 10000
          type:
          - string
          - 'null'
        at:
          maxLength: 10000
          type:
          - string
          - 'null'
        standard:
          maxLength: 10000
          type:
          - string
          - 'null'
        expanded:
          maxLength: 10000
          type:
          - string
          - 'null'
        half_width:
          maxLength: 10000
          type:
          - string
          - 'null'
        k:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
        distribution:
          anyOf:
          - enum:
            - normal
            - t
            - rectangular
            - triangular
            - u-shaped
            - trapezoidal
            - poisson
            type: string
          - type: 'null'
        beta:
          type:
          - number
          - string
        dof:
          anyOf:
          - exclusiveMinimum: 0
            type:
            - number
            - string
          - type: 'null'
        unit:
          maxLength: 10000
          type:
          - string
          - 'null'
        relative:
          description: By default `false`.
          type: boolean
        sensitivity:
          type:
          - number
          - string
      required:
      - label
      title: DefinitionRow
      type: object
    DefinitionSimulation:
      additionalProperties: false
      description: Certificates then report the Monte Carlo interval.
      properties:
        trials:
          description: By default `1000000`.
          maximum: 10000000
          minimum: 10000
          type: integer
        seed:
          description: By default `1`.
          minimum: 0
          type: integer
      title: DefinitionSimulation
      type: object
    Dependant:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        number:
          type: string
          maxLength: 100
        status:
          type: string
          enum:
          - rendering
          - issued
          - replaced
          - withdrawn
          description: '`issued` when it is in force.'
        issued_on:
          type: string
          format: date
        run:
          type: integer
        run_external_id:
          type:
          - string
          - 'null'
        instrument:
          type: integer
        replaces:
          type:
          - integer
          - 'null'
          description: The certificate that this corrects.
        replaced_by:
          type:
          - integer
          - 'null'
        pdf_sha256:
          type: string
          title: SHA-256 of the PDF
          maxLength: 64
        level:
          type: integer
          description: 1 where the run itself used the standard.
        through:
          type:
          - integer
          - 'null'
          description: The certificate that links the two.
      required:
      - etag
      - id
      - instrument
      - issued_on
      - level
      - number
      - page
      - pdf_sha256
      - replaced_by
      - replaces
      - run
      - run_external_id
      - status
      - through
    Evaluation:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        frozen:
          type: boolean
          description: True once the run is submitted. Until then every figure may
            change.
        engine:
          type: string
          description: The release that worked it out.
        problems:
          type: array
          items:
            $ref: '#/components/schemas/Obstacle'
          description: All that blocks submission. Results count only without any.
        flags:
          type: array
          items:
            $ref: '#/components/schemas/RunFlag'
          description: One for each cause. They block nothing.
        statements:
          type: array
          items:
            type: string
          description: What the certificate says of how the readings were treated.
        standards:
          type: array
          items:
            $ref: '#/components/schemas/StandardUsed'
        stated:
          type: array
          items:
            $ref: '#/components/schemas/StatedPoint'
          description: The points as a certificate states them.
        budgets:
          type: array
          items:
            $ref: '#/components/schemas/PointBudget'
          description: Each point's whole budget, in a run by a procedure.
        verification:
          oneOf:
          - $ref: '#/components/schemas/Verified'
          - type: 'null'
          description: In a run of the kind `beta`.
      required:
      - budgets
      - engine
      - flags
      - frozen
      - problems
      - standards
      - stated
      - statements
      - verification
    Event:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        sequence:
          type: integer
          description: From 1, with no gaps, in the order of commits.
        at:
          type: string
          format: date-time
        actor:
          type: string
        action:
          type: string
          description: 'Of a certificate: numbered, issued, replaced or withdrawn.'
        record_type:
          type: string
          description: Such as `certificates.certificate` or `runs.run`.
        record_id:
          type: integer
        record_name:
          type: string
        changes:
          type: array
          items:
            $ref: '#/components/schemas/Change'
        reason:
          type: string
        hash:
          type: string
        previous:
          type: string
          description: The hash of the event before.
      required:
      - action
      - actor
      - at
      - changes
      - hash
      - previous
      - reason
      - record_id
      - record_name
      - record_type
      - sequence
    Finding:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        certificate:
          type: integer
        number:
          type: string
        level:
          type: integer
          description: 1 where the run itself used the standard.
        through:
          type:
          - integer
          - 'null'
          description: The certificate that links the two.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Shift'
          description: Empty without a `corrected` value.
      required:
      - certificate
      - level
      - number
      - results
      - through
    Findings:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
      required:
      - findings
    Input:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        name:
          type: string
          description: Its key in `entries`.
        label:
          type: string
        per:
          type: string
          enum:
          - run
          - point
          description: Whether it goes in the run's `entries` or each point's.
        type:
          type: string
          enum:
          - number
          - readings
          - choice
          - date
          - text
        least:
          type: integer
          description: The fewest values. It is 0 for an optional input.
        choices:
          type: array
          items:
            type: string
        unit:
          type: string
          description: '`{M}` stands for the unit of the input M.'
        unit_of:
          type: string
          description: The unit is that on the record of this standard, or `item`,
            unless `units` gives another.
        unit_like:
          type: array
          items:
            type: string
          description: '`units` may give any unit that converts into one of these.
            If none, it is fixed.'
        min:
          type: string
        max:
          type: string
        usual:
          type: string
          description: What the run form offers. It is never assumed.
      required:
      - choices
      - label
      - least
      - max
      - min
      - name
      - per
      - type
      - unit
      - unit_like
      - unit_of
      - usual
    Inputs:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        instrument_kinds:
          type: array
          items:
            type: string
          description: None means any.
        performed_at:
          type: string
          enum:
          - laboratory
          - customer
          description: A run needs `received_on` for the one, `place` for the other.
        qualities:
          type: array
          items:
            type: string
          description: Each point names one, if there are any.
        standards:
          type: array
          items:
            $ref: '#/components/schemas/Role'
        inputs:
          type: array
          items:
            $ref: '#/components/schemas/Input'
      required:
      - inputs
      - instrument_kinds
      - performed_at
      - qualities
      - standards
    Instrument:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        name:
          type: string
          readOnly: true
        owner:
          type:
          - integer
          - 'null'
          description: A customer. Null for the laboratory's own.
        kind:
          type: string
          enum:
          - chamber
          - electrometer
          - dosimeter
          - survey_meter
          - kv_meter
          - thermometer
          - barometer
          - source
          - radiation_unit
          - comparator
          - sample
          - other
        maker:
          type: string
          maxLength: 100
        model:
          type: string
          description: For a sample, its material.
          maxLength: 100
        serial:
          type: string
          title: Serial number
          maxLength: 100
        firmware:
          type: string
          maxLength: 100
        place:
          type: string
          description: Where it is kept or installed.
          maxLength: 200
        nuclide:
          type: string
          enum:
          - Sr-90
          - Co-60
          - Cs-137
          - Am-241
          - Ir-192
          - Kr-85
          - Pm-147
          - ''
          description: Of a source.
        description:
          type: string
          description: 'Printed on its certificates: the electrometer that goes with
            it, for instance.'
          maxLength: 2000
        depends_on_air_density:
          type: string
          enum:
          - 'yes'
          - 'no'
          - unknown
          - ''
          title: Reading depends on air density
          description: Runs correct its reading for temperature and pressure only
            if it does.
        unit:
          type: string
          description: Of its readings, such as nC or °C.
          maxLength: 40
        resolution:
          type: string
          description: One step, in that unit.
          maxLength: 50
        display:
          type: string
          enum:
          - digital
          - analogue
        accuracy_percent:
          type: string
          title: Accuracy, % of reading
          maxLength: 50
        accuracy_absolute:
          type: string
          title: Plus, in its unit
          maxLength: 50
        accuracy_digits:
          type: string
          title: Plus, digits
          maxLength: 50
        stability:
          type: string
          title: Stability, % a year
          description: The maker's figure.
          maxLength: 50
        interval:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Calibration interval, months
          description: For how long a certificate of this laboratory's holds, if it
            is used as a standard.
        source_type:
          type: string
          enum:
          - 1CO
          - 2CO
          - 3CO
          - 4CO
          - 5CO
          - 6CO
          - ''
          title: Type of source
        area:
          type: string
          title: Active area, cm²
          maxLength: 50
        grade:
          type: string
          enum:
          - secondary
          - '1'
          - '2'
          - ''
        nominal_activity:
          type: string
          title: Nominal activity, Bq
          maxLength: 50
        non_uniformity:
          type: string
          title: Non-uniformity η, %
          maxLength: 50
        transfer_error:
          type: string
          title: Rated transfer error, %
          maxLength: 50
        background_limit:
          type: string
          title: Largest background, 1/s
          maxLength: 50
        check_low:
          type: string
          title: Check source, least rate, 1/s
          maxLength: 50
        check_high:
          type: string
          title: Check source, largest rate, 1/s
          maxLength: 50
        status:
          type: string
          enum:
          - in_service
          - out_of_service
          - retired
          - unsuitable
        is_standard:
          type: boolean
          readOnly: true
          title: Reference standard
          description: Only the quality manager can make it one, and that is for good.
      required:
      - accuracy_absolute
      - accuracy_digits
      - accuracy_percent
      - area
      - background_limit
      - check_high
      - check_low
      - depends_on_air_density
      - description
      - display
      - etag
      - external_id
      - firmware
      - grade
      - id
      - interval
      - is_standard
      - kind
      - maker
      - model
      - name
      - nominal_activity
      - non_uniformity
      - nuclide
      - owner
      - page
      - place
      - resolution
      - serial
      - source_type
      - stability
      - status
      - transfer_error
      - unit
    InstrumentEvent:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        instrument:
          type: integer
        kind:
          type: string
          enum:
          - repair
          - adjustment
          - maintenance
          description: A repair or an adjustment ends a standard's certificates, and
            its history and checks start anew. Maintenance is work that cannot change
            its reading.
        happened_on:
          type: string
          format: date
          title: Done on
          description: Certificates, checks and runs of this day count as after it.
        description:
          type: string
          title: What was done
          maxLength: 2000
        withdrawn:
          type: boolean
          readOnly: true
          description: A withdrawn entry has no effect.
      required:
      - description
      - etag
      - external_id
      - happened_on
      - id
      - instrument
      - kind
      - withdrawn
    InstrumentEventRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        instrument:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(ext:.{1,200})$
        kind:
          type: string
          enum:
          - repair
          - adjustment
          - maintenance
          description: A repair or an adjustment ends a standard's certificates, and
            its history and checks start anew. Maintenance is work that cannot change
            its reading.
        happened_on:
          type: string
          format: date
          title: Done on
          description: Certificates, checks and runs of this day count as after it.
        description:
          type: string
          minLength: 1
          title: What was done
          maxLength: 2000
      required:
      - description
      - happened_on
      - instrument
      - kind
      additionalProperties: false
    InstrumentRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        owner:
          type:
          - integer
          - string
          - 'null'
          minimum: 1
          pattern: ^(ext:.{1,200})$
          description: A customer. Null for the laboratory's own.
        kind:
          type: string
          enum:
          - chamber
          - electrometer
          - dosimeter
          - survey_meter
          - kv_meter
          - thermometer
          - barometer
          - source
          - radiation_unit
          - comparator
          - sample
          - other
        maker:
          type: string
          minLength: 1
          maxLength: 100
        model:
          type: string
          minLength: 1
          description: For a sample, its material.
          maxLength: 100
        serial:
          type: string
          minLength: 1
          title: Serial number
          maxLength: 100
        firmware:
          type: string
          maxLength: 100
        place:
          type: string
          description: Where it is kept or installed.
          maxLength: 200
        nuclide:
          type: string
          enum:
          - Sr-90
          - Co-60
          - Cs-137
          - Am-241
          - Ir-192
          - Kr-85
          - Pm-147
          - ''
          description: Of a source.
        description:
          type: string
          description: 'Printed on its certificates: the electrometer that goes with
            it, for instance.'
          maxLength: 2000
        depends_on_air_density:
          type: string
          enum:
          - 'yes'
          - 'no'
          - unknown
          - ''
          title: Reading depends on air density
          description: Runs correct its reading for temperature and pressure only
            if it does.
        unit:
          type: string
          description: Of its readings, such as nC or °C.
          maxLength: 40
        resolution:
          description: One step, in that unit.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        display:
          type: string
          enum:
          - digital
          - analogue
        accuracy_percent:
          title: Accuracy, % of reading
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accuracy_absolute:
          title: Plus, in its unit
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accuracy_digits:
          title: Plus, digits
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        stability:
          title: Stability, % a year
          description: The maker's figure.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        interval:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Calibration interval, months
          description: For how long a certificate of this laboratory's holds, if it
            is used as a standard.
        source_type:
          type: string
          enum:
          - 1CO
          - 2CO
          - 3CO
          - 4CO
          - 5CO
          - 6CO
          - ''
          title: Type of source
        area:
          title: Active area, cm²
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        grade:
          type: string
          enum:
          - secondary
          - '1'
          - '2'
          - ''
        nominal_activity:
          title: Nominal activity, Bq
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        non_uniformity:
          title: Non-uniformity η, %
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        transfer_error:
          title: Rated transfer error, %
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        background_limit:
          title: Largest background, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        check_low:
          title: Check source, least rate, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        check_high:
          title: Check source, largest rate, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        status:
          type: string
          enum:
          - in_service
          - out_of_service
          - retired
          - unsuitable
      required:
      - kind
      - maker
      - model
      - serial
      additionalProperties: false
    LeftOutRequest:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        target:
          type: string
          minLength: 1
          description: Its label in the table.
          maxLength: 500
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: For the audit trail.
          maxLength: 5000
      required:
      - reason
      - target
      additionalProperties: false
    Me:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        username:
          type: string
        full_name:
          type: string
        roles:
          type: array
          items:
            type: string
            enum:
            - technician
            - reviewer
            - manager
            - auditor
            - integration
        token:
          type: string
          description: Its name.
        read_only:
          type: boolean
        expires_on:
          type:
          - string
          - 'null'
          format: date
        laboratory:
          type: string
        today:
          type: string
          format: date
          description: In the laboratory's time zone.
        release:
          type: string
      required:
      - expires_on
      - full_name
      - laboratory
      - read_only
      - release
      - roles
      - today
      - token
      - username
    NextSourceRequest:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        instrument:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(ext:.{1,200})$
          description: The next source.
        received_on:
          type:
          - string
          - 'null'
          format: date
        condition:
          type: string
          maxLength: 500
      required:
      - instrument
      additionalProperties: false
    Nonconformity:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        number:
          type: string
          readOnly: true
        stage:
          type: string
          enum:
          - draft
          - submitted
          - returned
          - approved
          - retired
          readOnly: true
        standard:
          type: integer
        since:
          type: string
          format: date
          title: From
        until:
          type: string
          format: date
          title: To
        quantity:
          type: string
          title: Certified value
          maxLength: 130
        corrected:
          type: string
          title: Corrected value
          description: In the newest certificate's unit and reference air.
          maxLength: 50
        description:
          type: string
          title: What was found
          maxLength: 5000
        actions:
          type: string
          title: What is decided
          description: Which customers are told, and which certificates are replaced.
          maxLength: 5000
      required:
      - actions
      - corrected
      - description
      - etag
      - external_id
      - id
      - number
      - page
      - quantity
      - since
      - stage
      - standard
      - until
    NonconformityRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        standard:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(ext:.{1,200})$
        since:
          type: string
          format: date
          title: From
        until:
          type: string
          format: date
          title: To
        quantity:
          type: string
          title: Certified value
          maxLength: 130
        corrected:
          title: Corrected value
          description: In the newest certificate's unit and reference air.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        description:
          type: string
          minLength: 1
          title: What was found
          maxLength: 5000
        actions:
          type: string
          minLength: 1
          title: What is decided
          description: Which customers are told, and which certificates are replaced.
          maxLength: 5000
      required:
      - actions
      - description
      - since
      - standard
      - until
      additionalProperties: false
    NothingRequest:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      additionalProperties: false
    Obstacle:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        pointer:
          type: string
          description: A JSON Pointer into the record.
        detail:
          type: string
        missing:
          type: boolean
          description: It is only work that is not done yet.
      required:
      - detail
      - missing
      - pointer
    PaginatedAttachmentList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Attachment'
    PaginatedCalibrationList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Calibration'
    PaginatedCapabilityList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Capability'
    PaginatedCertificateList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Certificate'
    PaginatedCheckList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Check'
    PaginatedComparatorStudyList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/ComparatorStudy'
    PaginatedComparisonList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Comparison'
    PaginatedControlChartList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/ControlChart'
    PaginatedCustomerList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Customer'
    PaginatedDependantList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Dependant'
    PaginatedEventList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Event'
    PaginatedInstrumentEventList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/InstrumentEvent'
    PaginatedInstrumentList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Instrument'
    PaginatedNonconformityList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Nonconformity'
    PaginatedProcedureSummaryList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/ProcedureSummary'
    PaginatedRunSummaryList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/RunSummary'
    PaginatedSavedBudgetSummaryList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/SavedBudgetSummary'
    PaginatedScopeLineList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/ScopeLine'
    PaginatedStandardList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Standard'
    PaginatedStudySummaryList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/StudySummary'
    PaginatedValidationList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type:
          - string
          - 'null'
          description: The next page's address. Null on the last.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Validation'
    PatchedCalibrationRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        issuer:
          type: string
          minLength: 1
          title: Issued by
          maxLength: 200
        number:
          type: string
          minLength: 1
          title: Certificate number
          maxLength: 100
        calibrated_on:
          type: string
          format: date
        valid_until:
          type: string
          format: date
          description: The last day on which the laboratory relies on it.
        reference_date:
          type:
          - string
          - 'null'
          format: date
          title: Values refer to
          description: For a source, if that is another day.
        reference_temperature:
          title: Reference temperature, °C
          description: For a vented chamber, as its certificate states.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        reference_pressure:
          title: Reference pressure, kPa
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        values:
          type: array
          items:
            $ref: '#/components/schemas/CertifiedValueRequest'
        withdrawn:
          type: boolean
          description: No new run draws on a withdrawn certificate.
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedCheckRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        series:
          type: string
          minLength: 1
          description: Checks made in the same way share a name, such as “Sr-90 check
            source”.
          maxLength: 100
        checked_on:
          type: string
          format: date
        value:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          description: Corrected for air density. For decay too, unless its chart
            names a nuclide.
        withdrawn:
          type: boolean
          description: No new run draws on a withdrawn check.
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedComparatorStudyRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        made_on:
          type: string
          format: date
        valid_until:
          type:
          - string
          - 'null'
          format: date
          description: Otherwise until a newer study is signed.
        remarks:
          type: string
          maxLength: 5000
        readings:
          $ref: '#/components/schemas/ComparatorReadingsRequest'
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedComparisonRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        scope_line:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(ext:.{1,200})$
        name:
          type: string
          minLength: 1
          description: The organiser, and the comparison's own number.
          maxLength: 200
        measured_on:
          type: string
          format: date
        quantity:
          type: string
          minLength: 1
          description: Such as N_K in Co-60.
          maxLength: 200
        value:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          title: Our result
        reference_value:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
        expanded:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          title: Our U
        reference_expanded:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          title: Its U
        k:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          title: Our k
        reference_k:
          type:
          - string
          - number
          pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)$
          maxLength: 40
          minLength: 1
          title: Its k
        unit:
          type: string
          description: Of all four figures.
          maxLength: 40
        remarks:
          type: string
          maxLength: 5000
        withdrawn:
          type: boolean
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedControlChartRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        nuclide:
          type: string
          enum:
          - Sr-90
          - Co-60
          - Cs-137
          - Am-241
          - Ir-192
          - Kr-85
          - Pm-147
          - ''
          title: Check source
          description: Checks are corrected for its decay. Leave it empty if they
            are entered as corrected.
        every:
          type:
          - integer
          - 'null'
          maximum: 3660
          minimum: 1
          title: Days between checks
        warning:
          title: Warning limit, ± %
          description: Otherwise 2 s of the first ten checks.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        action:
          title: Action limit, ± %
          description: Otherwise 3 s of the first ten checks.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        baseline:
          description: Otherwise the mean of the first ten checks.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        reference_date:
          type:
          - string
          - 'null'
          format: date
          title: The baseline's date
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedCustomerRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        name:
          type: string
          minLength: 1
          maxLength: 200
        address:
          type: string
          description: A certificate needs it.
          maxLength: 500
        contact:
          type: string
          description: A person, e-mail or telephone.
          maxLength: 200
        active:
          type: boolean
          description: Switch off to retire the customer.
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedInstrumentEventRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        kind:
          type: string
          enum:
          - repair
          - adjustment
          - maintenance
          description: A repair or an adjustment ends a standard's certificates, and
            its history and checks start anew. Maintenance is work that cannot change
            its reading.
        happened_on:
          type: string
          format: date
          title: Done on
          description: Certificates, checks and runs of this day count as after it.
        description:
          type: string
          minLength: 1
          title: What was done
          maxLength: 2000
        withdrawn:
          type: boolean
          description: A withdrawn entry has no effect.
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedInstrumentRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        owner:
          type:
          - integer
          - string
          - 'null'
          minimum: 1
          pattern: ^(ext:.{1,200})$
          description: A customer. Null for the laboratory's own.
        kind:
          type: string
          enum:
          - chamber
          - electrometer
          - dosimeter
          - survey_meter
          - kv_meter
          - thermometer
          - barometer
          - source
          - radiation_unit
          - comparator
          - sample
          - other
        maker:
          type: string
          minLength: 1
          maxLength: 100
        model:
          type: string
          minLength: 1
          description: For a sample, its material.
          maxLength: 100
        serial:
          type: string
          minLength: 1
          title: Serial number
          maxLength: 100
        firmware:
          type: string
          maxLength: 100
        place:
          type: string
          description: Where it is kept or installed.
          maxLength: 200
        nuclide:
          type: string
          enum:
          - Sr-90
          - Co-60
          - Cs-137
          - Am-241
          - Ir-192
          - Kr-85
          - Pm-147
          - ''
          description: Of a source.
        description:
          type: string
          description: 'Printed on its certificates: the electrometer that goes with
            it, for instance.'
          maxLength: 2000
        depends_on_air_density:
          type: string
          enum:
          - 'yes'
          - 'no'
          - unknown
          - ''
          title: Reading depends on air density
          description: Runs correct its reading for temperature and pressure only
            if it does.
        unit:
          type: string
          description: Of its readings, such as nC or °C.
          maxLength: 40
        resolution:
          description: One step, in that unit.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        display:
          type: string
          enum:
          - digital
          - analogue
        accuracy_percent:
          title: Accuracy, % of reading
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accuracy_absolute:
          title: Plus, in its unit
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accuracy_digits:
          title: Plus, digits
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        stability:
          title: Stability, % a year
          description: The maker's figure.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        interval:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Calibration interval, months
          description: For how long a certificate of this laboratory's holds, if it
            is used as a standard.
        source_type:
          type: string
          enum:
          - 1CO
          - 2CO
          - 3CO
          - 4CO
          - 5CO
          - 6CO
          - ''
          title: Type of source
        area:
          title: Active area, cm²
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        grade:
          type: string
          enum:
          - secondary
          - '1'
          - '2'
          - ''
        nominal_activity:
          title: Nominal activity, Bq
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        non_uniformity:
          title: Non-uniformity η, %
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        transfer_error:
          title: Rated transfer error, %
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        background_limit:
          title: Largest background, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        check_low:
          title: Check source, least rate, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        check_high:
          title: Check source, largest rate, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        status:
          type: string
          enum:
          - in_service
          - out_of_service
          - retired
          - unsuitable
        is_standard:
          type: boolean
          title: Reference standard
          description: Only the quality manager can make it one, and that is for good.
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedNonconformityRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        since:
          type: string
          format: date
          title: From
        until:
          type: string
          format: date
          title: To
        quantity:
          type: string
          title: Certified value
          maxLength: 130
        corrected:
          title: Corrected value
          description: In the newest certificate's unit and reference air.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        description:
          type: string
          minLength: 1
          title: What was found
          maxLength: 5000
        actions:
          type: string
          minLength: 1
          title: What is decided
          description: Which customers are told, and which certificates are replaced.
          maxLength: 5000
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedProcedureRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        definition:
          $ref: '#/components/schemas/Definition'
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedRunRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        instrument:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(ext:.{1,200})$
        measured_on:
          type: string
          format: date
        received_on:
          type:
          - string
          - 'null'
          format: date
        condition:
          type: string
          title: Condition of the item
          maxLength: 500
        place:
          type: string
          title: Place of work
          maxLength: 500
        departures:
          type: string
          title: Departures from the method
          maxLength: 5000
        supplied:
          type: string
          title: Data supplied by the customer
          description: The certificate marks these as the customer's.
          maxLength: 5000
        remarks:
          type: string
          maxLength: 5000
        recalibrate_by:
          type:
          - string
          - 'null'
          format: date
        recalibration_basis:
          type: string
          title: Agreed or required by
          description: The customer's order, or the rule.
          maxLength: 200
        rule:
          type: string
          enum:
          - simple
          - guard_band
          - four_way
          - ''
          title: Decision rule
        guard:
          title: Guard band, times U
          description: 1 if left empty.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        lower:
          title: Lower limit
          description: 'With its sign: for ±5, −5.'
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        upper:
          title: Upper limit
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        limit_unit:
          type: string
          title: Limits are in
          description: A unit, or % for limits about a nominal value.
          maxLength: 40
        nominal:
          type: string
          title: Nominal value
          description: In the result's unit; 1 for a response. For an error in % of
            a quantity, its symbol.
          maxLength: 60
        specification:
          type: string
          description: Where the limits come from.
          maxLength: 200
        replacement_reason:
          type: string
          title: Reason for the replacement
          maxLength: 5000
        standards:
          type: object
          additionalProperties:
            type:
            - integer
            - string
            minimum: 1
            pattern: ^(ext:.{1,200})$
          description: By the name of each role.
        entries:
          type: object
          additionalProperties:
            anyOf:
            - type:
              - string
              - number
            - type: array
              items:
                type:
                - string
                - number
          description: Each input's value, or its list of readings. Digits are kept
            as they are sent.
        units:
          type: object
          additionalProperties:
            type: string
            minLength: 1
            maxLength: 200
          description: For an input whose unit is not the one on its instrument's
            record.
        points:
          type: array
          items:
            $ref: '#/components/schemas/PointRequest'
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedSavedBudgetRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        document:
          allOf:
          - $ref: '#/components/schemas/BudgetDocument'
          description: It needs a `title`.
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedScopeLineRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        service:
          type: string
          minLength: 1
          maxLength: 200
        conditions:
          type: string
          maxLength: 200
        qualities:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 200
        range_of:
          type: string
          maxLength: 100
        range_min:
          title: From
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        range_max:
          title: To
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        range_unit:
          type: string
          title: Unit of the range
          maxLength: 40
        accredited_percent:
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accredited_absolute:
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accredited_unit:
          type: string
        combine:
          type: string
          enum:
          - sum
          - quadrature
          - ''
          title: If both, they are
        percent_of:
          type: string
          description: By default the result; for an error or a correction, the reference
            value.
          maxLength: 100
        holds_from:
          type:
          - string
          - 'null'
          format: date
          description: Work that was measured earlier is not accredited by it. By
            default, the day it is signed.
        standards:
          type: object
          additionalProperties:
            type:
            - integer
            - string
            minimum: 1
            pattern: ^(ext:.{1,200})$
          description: By the name of each role.
        best:
          allOf:
          - $ref: '#/components/schemas/BestInstrumentRequest'
          description: By default the procedure's own.
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedStandardRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        kind:
          type: string
          enum:
          - chamber
          - electrometer
          - dosimeter
          - survey_meter
          - kv_meter
          - thermometer
          - barometer
          - source
          - radiation_unit
          - comparator
          - sample
          - other
        maker:
          type: string
          minLength: 1
          maxLength: 100
        model:
          type: string
          minLength: 1
          description: For a sample, its material.
          maxLength: 100
        serial:
          type: string
          minLength: 1
          title: Serial number
          maxLength: 100
        firmware:
          type: string
          maxLength: 100
        place:
          type: string
          description: Where it is kept or installed.
          maxLength: 200
        nuclide:
          type: string
          enum:
          - Sr-90
          - Co-60
          - Cs-137
          - Am-241
          - Ir-192
          - Kr-85
          - Pm-147
          - ''
          description: Of a source.
        description:
          type: string
          description: 'Printed on its certificates: the electrometer that goes with
            it, for instance.'
          maxLength: 2000
        depends_on_air_density:
          type: string
          enum:
          - 'yes'
          - 'no'
          - unknown
          - ''
          title: Reading depends on air density
          description: Runs correct its reading for temperature and pressure only
            if it does.
        unit:
          type: string
          description: Of its readings, such as nC or °C.
          maxLength: 40
        resolution:
          description: One step, in that unit.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        display:
          type: string
          enum:
          - digital
          - analogue
        accuracy_percent:
          title: Accuracy, % of reading
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accuracy_absolute:
          title: Plus, in its unit
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accuracy_digits:
          title: Plus, digits
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        stability:
          title: Stability, % a year
          description: The maker's figure.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        interval:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Calibration interval, months
          description: For how long a certificate of this laboratory's holds, if it
            is used as a standard.
        source_type:
          type: string
          enum:
          - 1CO
          - 2CO
          - 3CO
          - 4CO
          - 5CO
          - 6CO
          - ''
          title: Type of source
        area:
          title: Active area, cm²
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        grade:
          type: string
          enum:
          - secondary
          - '1'
          - '2'
          - ''
        nominal_activity:
          title: Nominal activity, Bq
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        non_uniformity:
          title: Non-uniformity η, %
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        transfer_error:
          title: Rated transfer error, %
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        background_limit:
          title: Largest background, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        check_low:
          title: Check source, least rate, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        check_high:
          title: Check source, largest rate, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        status:
          type: string
          enum:
          - in_service
          - out_of_service
          - retired
          - unsuitable
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    PatchedStudyRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        kind:
          type: string
          enum:
          - sampling
          - one-way
        material:
          type: string
          minLength: 1
          description: As in the Model field of its samples.
          maxLength: 200
        measurand:
          type: string
          minLength: 1
          description: Such as Cs-137.
          maxLength: 200
        unit:
          type: string
          maxLength: 40
        protocol:
          type: string
          minLength: 1
          description: The name or code of the way samples are taken.
          maxLength: 200
        description:
          type: string
          description: The targets, how and when they were sampled, and the method
            of analysis.
          maxLength: 5000
        method:
          type: string
          enum:
          - range
          - anova
          - robust
          - log
          - ''
          title: Estimate for budgets
        method_reason:
          type: string
          title: Why that one
          maxLength: 1000
        take_own:
          type: boolean
          title: For analysis, take the results' own uncertainty where it is the larger
        table:
          type: array
          items:
            type: array
            items:
              type:
              - string
              - number
              maxLength: 500
          description: Rows of cells, with or without headings, as in a sampling spreadsheet.
          maxItems: 60000
        reason:
          type: string
          writeOnly: true
          description: Why it changes, for the audit trail.
          maxLength: 5000
      additionalProperties: false
    Point:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        key:
          type: integer
          maximum: 1000000000000000
          minimum: 1
          format: int64
          description: Its number in the run, by default the lowest that is free.
            The audit trail goes by it.
        quality:
          type: string
          description: The beam quality.
          maxLength: 200
        label:
          type: string
          description: The range or setting.
          maxLength: 200
        state:
          type: string
          enum:
          - ''
          - as_found
          - as_left
          - repeat
        entries:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
            maxItems: 1000
          description: Each input's value, or its list of readings. Digits are kept
            as they are sent.
        units:
          type: object
          additionalProperties:
            type: string
            maxLength: 200
          description: For an input whose unit is not the one on its instrument's
            record.
      required:
      - entries
      - key
      - label
      - quality
      - state
      - units
    PointBudget:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        key:
          type: integer
        flags:
          type: array
          items:
            type: string
          description: For the reviewer. They block nothing.
        document:
          anyOf:
          - $ref: '#/components/schemas/BudgetDocument'
          - type: 'null'
        answer:
          anyOf:
          - $ref: '#/components/schemas/BudgetAnswer'
          - type: 'null'
      required:
      - answer
      - document
      - flags
      - key
    PointRequest:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        key:
          type: integer
          maximum: 1000000000000000
          minimum: 1
          format: int64
          description: Its number in the run, by default the lowest that is free.
            The audit trail goes by it.
        quality:
          type: string
          description: The beam quality.
          maxLength: 200
        label:
          type: string
          description: The range or setting.
          maxLength: 200
        state:
          type: string
          enum:
          - ''
          - as_found
          - as_left
          - repeat
        entries:
          type: object
          additionalProperties:
            anyOf:
            - type:
              - string
              - number
            - type: array
              items:
                type:
                - string
                - number
          description: Each input's value, or its list of readings. Digits are kept
            as they are sent.
        units:
          type: object
          additionalProperties:
            type: string
            minLength: 1
            maxLength: 200
          description: For an input whose unit is not the one on its instrument's
            record.
      additionalProperties: false
    Problem:
      type: object
      description: RFC 9457.
      required:
      - type
      - title
      - status
      - code
      - detail
      - errors
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        code:
          type: string
          enum:
          - invalid
          - unauthenticated
          - forbidden
          - not_found
          - method_not_allowed
          - stage
          - duplicate
          - rendering
          - length_required
          - stale
          - too_large
          - media_type
          - not_ready
          - key_reused
          - if_match_required
          - rate
          - fault
          - unavailable
          description: For a program to act on.
        detail:
          type: string
          description: For a person. Its wording may change.
        errors:
          type: array
          items:
            type: object
            required:
            - detail
            properties:
              detail:
                type: string
              pointer:
                type: string
                description: A JSON Pointer into the body. Empty for the body as a
                  whole.
              parameter:
                type: string
              header:
                type: string
    Procedure:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        code:
          type: string
          description: Its number in the laboratory's manual.
          maxLength: 40
        version:
          type: integer
          readOnly: true
        title:
          type: string
          readOnly: true
        stage:
          type: string
          enum:
          - draft
          - submitted
          - returned
          - approved
          - retired
          readOnly: true
        definition:
          $ref: '#/components/schemas/Definition'
      required:
      - code
      - definition
      - etag
      - id
      - page
      - stage
      - title
      - version
    ProcedureRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        code:
          type: string
          minLength: 1
          description: Its number in the laboratory's manual.
          maxLength: 40
        definition:
          $ref: '#/components/schemas/Definition'
        library:
          type: string
          writeOnly: true
          minLength: 1
          description: The name of a shipped procedure, in place of `definition`.
      required:
      - code
      additionalProperties: false
    ProcedureSummary:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        code:
          type: string
          description: Its number in the laboratory's manual.
          maxLength: 40
        version:
          type: integer
          readOnly: true
        title:
          type: string
          readOnly: true
        stage:
          type: string
          enum:
          - draft
          - submitted
          - returned
          - approved
          - retired
          readOnly: true
      required:
      - code
      - etag
      - id
      - page
      - stage
      - title
      - version
    ReasonRequest:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: For the audit trail.
          maxLength: 5000
      required:
      - reason
      additionalProperties: false
    ReplacementRequest:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: For the audit trail.
          maxLength: 5000
        current_version:
          type: boolean
          description: Work it out by the procedure's current version, and not by
            the original's.
      required:
      - reason
      additionalProperties: false
    Role:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        name:
          type: string
          description: Its key in a run's `standards`.
        label:
          type: string
        kind:
          type: string
          description: Of instrument. Empty for any.
      required:
      - kind
      - label
      - name
    Run:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        number:
          type: string
          readOnly: true
        title:
          type: string
          readOnly: true
        stage:
          type: string
          enum:
          - draft
          - submitted
          - returned
          - approved
          - retired
          readOnly: true
        kind:
          type: string
          enum:
          - procedure
          - beta
          description: '`procedure`, unless a beta source is verified.'
        instrument:
          type: integer
        procedure:
          type:
          - integer
          - 'null'
          description: A version's id, or `code:` and the code of a procedure, for
            its approved version.
        measured_on:
          type: string
          format: date
        replaces:
          type:
          - integer
          - 'null'
          readOnly: true
        certificate:
          type:
          - integer
          - 'null'
          readOnly: true
        received_on:
          type:
          - string
          - 'null'
          format: date
        condition:
          type: string
          title: Condition of the item
          maxLength: 500
        place:
          type: string
          title: Place of work
          maxLength: 500
        departures:
          type: string
          title: Departures from the method
          maxLength: 5000
        supplied:
          type: string
          title: Data supplied by the customer
          description: The certificate marks these as the customer's.
          maxLength: 5000
        remarks:
          type: string
          maxLength: 5000
        recalibrate_by:
          type:
          - string
          - 'null'
          format: date
        recalibration_basis:
          type: string
          title: Agreed or required by
          description: The customer's order, or the rule.
          maxLength: 200
        rule:
          type: string
          enum:
          - simple
          - guard_band
          - four_way
          - ''
          title: Decision rule
        guard:
          type: string
          title: Guard band, times U
          description: 1 if left empty.
          maxLength: 50
        lower:
          type: string
          title: Lower limit
          description: 'With its sign: for ±5, −5.'
          maxLength: 50
        upper:
          type: string
          title: Upper limit
          maxLength: 50
        limit_unit:
          type: string
          title: Limits are in
          description: A unit, or % for limits about a nominal value.
          maxLength: 40
        nominal:
          type: string
          title: Nominal value
          description: In the result's unit; 1 for a response. For an error in % of
            a quantity, its symbol.
          maxLength: 60
        specification:
          type: string
          description: Where the limits come from.
          maxLength: 200
        replacement_reason:
          type: string
          readOnly: true
          title: Reason for the replacement
          maxLength: 5000
        standards:
          type: object
          additionalProperties:
            type: integer
          description: By the name of each role.
        entries:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
            maxItems: 1000
          description: Each input's value, or its list of readings. Digits are kept
            as they are sent.
        units:
          type: object
          additionalProperties:
            type: string
            maxLength: 200
          description: For an input whose unit is not the one on its instrument's
            record.
        points:
          type: array
          items:
            $ref: '#/components/schemas/Point'
        comments:
          type: string
          readOnly: true
          description: The reviewer's, while the run is returned.
      required:
      - certificate
      - comments
      - condition
      - departures
      - entries
      - etag
      - external_id
      - guard
      - id
      - instrument
      - kind
      - limit_unit
      - lower
      - measured_on
      - nominal
      - number
      - page
      - place
      - points
      - procedure
      - recalibrate_by
      - recalibration_basis
      - received_on
      - remarks
      - replacement_reason
      - replaces
      - rule
      - specification
      - stage
      - standards
      - supplied
      - title
      - units
      - upper
    RunFlag:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        text:
          type: string
        points:
          type: array
          items:
            type: integer
          description: None for the whole run.
        bears_on_result:
          type: boolean
          description: The reviewer must tick it off.
      required:
      - bears_on_result
      - points
      - text
    RunRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        kind:
          type: string
          enum:
          - procedure
          - beta
          description: '`procedure`, unless a beta source is verified.'
        instrument:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(ext:.{1,200})$
        procedure:
          type:
          - integer
          - string
          - 'null'
          minimum: 1
          pattern: ^(code:.{1,40})$
          description: A version's id, or `code:` and the code of a procedure, for
            its approved version.
        measured_on:
          type: string
          format: date
        received_on:
          type:
          - string
          - 'null'
          format: date
        condition:
          type: string
          title: Condition of the item
          maxLength: 500
        place:
          type: string
          title: Place of work
          maxLength: 500
        departures:
          type: string
          title: Departures from the method
          maxLength: 5000
        supplied:
          type: string
          title: Data supplied by the customer
          description: The certificate marks these as the customer's.
          maxLength: 5000
        remarks:
          type: string
          maxLength: 5000
        recalibrate_by:
          type:
          - string
          - 'null'
          format: date
        recalibration_basis:
          type: string
          title: Agreed or required by
          description: The customer's order, or the rule.
          maxLength: 200
        rule:
          type: string
          enum:
          - simple
          - guard_band
          - four_way
          - ''
          title: Decision rule
        guard:
          title: Guard band, times U
          description: 1 if left empty.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        lower:
          title: Lower limit
          description: 'With its sign: for ±5, −5.'
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        upper:
          title: Upper limit
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        limit_unit:
          type: string
          title: Limits are in
          description: A unit, or % for limits about a nominal value.
          maxLength: 40
        nominal:
          type: string
          title: Nominal value
          description: In the result's unit; 1 for a response. For an error in % of
            a quantity, its symbol.
          maxLength: 60
        specification:
          type: string
          description: Where the limits come from.
          maxLength: 200
        standards:
          type: object
          additionalProperties:
            type:
            - integer
            - string
            minimum: 1
            pattern: ^(ext:.{1,200})$
          description: By the name of each role.
        entries:
          type: object
          additionalProperties:
            anyOf:
            - type:
              - string
              - number
            - type: array
              items:
                type:
                - string
                - number
          description: Each input's value, or its list of readings. Digits are kept
            as they are sent.
        units:
          type: object
          additionalProperties:
            type: string
            minLength: 1
            maxLength: 200
          description: For an input whose unit is not the one on its instrument's
            record.
        points:
          type: array
          items:
            $ref: '#/components/schemas/PointRequest'
        submit:
          type: boolean
          writeOnly: true
          description: Submit it at once, or else store nothing at all.
      required:
      - instrument
      - measured_on
      additionalProperties: false
    RunSummary:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        number:
          type: string
          readOnly: true
        title:
          type: string
          readOnly: true
        stage:
          type: string
          enum:
          - draft
          - submitted
          - returned
          - approved
          - retired
          readOnly: true
        kind:
          type: string
          enum:
          - procedure
          - beta
          description: '`procedure`, unless a beta source is verified.'
        instrument:
          type: integer
        procedure:
          type:
          - integer
          - 'null'
          description: A version's id, or `code:` and the code of a procedure, for
            its approved version.
        measured_on:
          type: string
          format: date
        replaces:
          type:
          - integer
          - 'null'
          readOnly: true
        certificate:
          type:
          - integer
          - 'null'
          readOnly: true
      required:
      - certificate
      - etag
      - external_id
      - id
      - instrument
      - kind
      - measured_on
      - number
      - page
      - procedure
      - replaces
      - stage
      - title
    SamplingAnswer:
      type: object
      description: One object for each method, or null where the data give no such
        estimate.
      properties:
        design:
          type: string
        range:
          type:
          - object
          - 'null'
        anova:
          type:
          - object
          - 'null'
        robust:
          type:
          - object
          - 'null'
        log:
          type:
          - object
          - 'null'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/AnswerNotice'
      required:
      - design
      - range
      - anova
      - robust
      - log
      - warnings
    SamplingDocument:
      additionalProperties: false
      properties:
        table:
          items:
            items:
              type:
              - number
              - string
              - 'null'
            maxItems: 200
            type: array
          maxItems: 10100
          type: array
        one_way:
          description: By default `false`.
          type: boolean
        left_out:
          additionalProperties:
            maxLength: 10000
            type:
            - string
            - 'null'
          type: object
        level:
          anyOf:
          - type:
            - number
            - string
          - type: 'null'
      required:
      - table
      title: SamplingDocument
      type: object
    SavedBudget:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        title:
          type: string
          readOnly: true
        retired:
          type: boolean
          readOnly: true
        document:
          allOf:
          - $ref: '#/components/schemas/BudgetDocument'
          description: It needs a `title`.
      required:
      - document
      - etag
      - external_id
      - id
      - page
      - retired
      - title
    SavedBudgetRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        document:
          allOf:
          - $ref: '#/components/schemas/BudgetDocument'
          description: It needs a `title`.
      required:
      - document
      additionalProperties: false
    SavedBudgetSummary:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        title:
          type: string
          readOnly: true
        retired:
          type: boolean
          readOnly: true
      required:
      - etag
      - external_id
      - id
      - page
      - retired
      - title
    ScopeLine:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        service:
          type: string
          maxLength: 200
        procedure_code:
          type: string
          readOnly: true
        conditions:
          type: string
          maxLength: 200
        qualities:
          type: array
          items:
            type: string
            maxLength: 200
        range_of:
          type: string
          maxLength: 100
        range_min:
          type: string
          title: From
          maxLength: 50
        range_max:
          type: string
          title: To
          maxLength: 50
        range_unit:
          type: string
          title: Unit of the range
          maxLength: 40
        accredited_percent:
          type: string
        accredited_absolute:
          type: string
        accredited_unit:
          type: string
        combine:
          type: string
          enum:
          - sum
          - quadrature
          - ''
          title: If both, they are
        percent_of:
          type: string
          description: By default the result; for an error or a correction, the reference
            value.
          maxLength: 100
        holds_from:
          type:
          - string
          - 'null'
          format: date
          description: Work that was measured earlier is not accredited by it. By
            default, the day it is signed.
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        stage:
          type: string
          enum:
          - draft
          - submitted
          - returned
          - approved
          - retired
          readOnly: true
        standards:
          type: object
          additionalProperties:
            type: integer
          description: By the name of each role.
        best:
          allOf:
          - $ref: '#/components/schemas/BestInstrument'
          description: By default the procedure's own.
        replaces:
          type:
          - integer
          - 'null'
          readOnly: true
      required:
      - accredited_absolute
      - accredited_percent
      - accredited_unit
      - best
      - combine
      - conditions
      - etag
      - holds_from
      - id
      - page
      - percent_of
      - procedure_code
      - qualities
      - range_max
      - range_min
      - range_of
      - range_unit
      - replaces
      - service
      - stage
      - standards
    ScopeLineRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        service:
          type: string
          minLength: 1
          maxLength: 200
        conditions:
          type: string
          maxLength: 200
        qualities:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 200
        range_of:
          type: string
          maxLength: 100
        range_min:
          title: From
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        range_max:
          title: To
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        range_unit:
          type: string
          title: Unit of the range
          maxLength: 40
        accredited_percent:
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accredited_absolute:
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accredited_unit:
          type: string
        combine:
          type: string
          enum:
          - sum
          - quadrature
          - ''
          title: If both, they are
        percent_of:
          type: string
          description: By default the result; for an error or a correction, the reference
            value.
          maxLength: 100
        holds_from:
          type:
          - string
          - 'null'
          format: date
          description: Work that was measured earlier is not accredited by it. By
            default, the day it is signed.
        procedure:
          type:
          - integer
          - string
          minimum: 1
          pattern: ^(code:.{1,40})$
          writeOnly: true
          description: A version's id, or `code:` and the code of a procedure, for
            its approved version.
        standards:
          type: object
          additionalProperties:
            type:
            - integer
            - string
            minimum: 1
            pattern: ^(ext:.{1,200})$
          description: By the name of each role.
        best:
          allOf:
          - $ref: '#/components/schemas/BestInstrumentRequest'
          description: By default the procedure's own.
      required:
      - procedure
      - service
      - standards
      additionalProperties: false
    Scores:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        e_n:
          type: number
          format: double
        e_n_verdict:
          type: string
          enum:
          - satisfactory
          - unsatisfactory
        zeta:
          type: number
          format: double
        zeta_verdict:
          type: string
          enum:
          - satisfactory
          - questionable
          - unsatisfactory
        note:
          type: string
      required:
      - e_n
      - e_n_verdict
      - note
      - zeta
      - zeta_verdict
    ScoresRequest:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        e_n:
          type: number
          format: double
        e_n_verdict:
          type: string
          enum:
          - satisfactory
          - unsatisfactory
        zeta:
          type: number
          format: double
        zeta_verdict:
          type: string
          enum:
          - satisfactory
          - questionable
          - unsatisfactory
        note:
          type: string
      required:
      - e_n
      - e_n_verdict
      - note
      - zeta
      - zeta_verdict
      additionalProperties: false
    Shift:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        point:
          type: string
        name:
          type: string
        unit:
          type: string
        stated:
          type: string
          description: As the certificate prints it.
        expanded:
          type: string
          description: U, likewise.
        recomputed:
          type: string
          description: With the corrected value.
        shift_over_expanded:
          type: number
          format: double
        verdict:
          type: string
        new_verdict:
          type: string
        flips:
          type: boolean
          description: The two verdicts differ.
      required:
      - expanded
      - flips
      - name
      - new_verdict
      - point
      - recomputed
      - shift_over_expanded
      - stated
      - unit
      - verdict
    Shipped:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        name:
          type: string
          description: For `library`, when a procedure is made.
        title:
          type: string
      required:
      - name
      - title
    ShippedList:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        next:
          type: 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/Shipped'
      required:
      - next
      - results
    Standard:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        name:
          type: string
          readOnly: true
        kind:
          type: string
          enum:
          - chamber
          - electrometer
          - dosimeter
          - survey_meter
          - kv_meter
          - thermometer
          - barometer
          - source
          - radiation_unit
          - comparator
          - sample
          - other
        maker:
          type: string
          maxLength: 100
        model:
          type: string
          description: For a sample, its material.
          maxLength: 100
        serial:
          type: string
          title: Serial number
          maxLength: 100
        firmware:
          type: string
          maxLength: 100
        place:
          type: string
          description: Where it is kept or installed.
          maxLength: 200
        nuclide:
          type: string
          enum:
          - Sr-90
          - Co-60
          - Cs-137
          - Am-241
          - Ir-192
          - Kr-85
          - Pm-147
          - ''
          description: Of a source.
        description:
          type: string
          description: 'Printed on its certificates: the electrometer that goes with
            it, for instance.'
          maxLength: 2000
        depends_on_air_density:
          type: string
          enum:
          - 'yes'
          - 'no'
          - unknown
          - ''
          title: Reading depends on air density
          description: Runs correct its reading for temperature and pressure only
            if it does.
        unit:
          type: string
          description: Of its readings, such as nC or °C.
          maxLength: 40
        resolution:
          type: string
          description: One step, in that unit.
          maxLength: 50
        display:
          type: string
          enum:
          - digital
          - analogue
        accuracy_percent:
          type: string
          title: Accuracy, % of reading
          maxLength: 50
        accuracy_absolute:
          type: string
          title: Plus, in its unit
          maxLength: 50
        accuracy_digits:
          type: string
          title: Plus, digits
          maxLength: 50
        stability:
          type: string
          title: Stability, % a year
          description: The maker's figure.
          maxLength: 50
        interval:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Calibration interval, months
          description: For how long a certificate of this laboratory's holds, if it
            is used as a standard.
        source_type:
          type: string
          enum:
          - 1CO
          - 2CO
          - 3CO
          - 4CO
          - 5CO
          - 6CO
          - ''
          title: Type of source
        area:
          type: string
          title: Active area, cm²
          maxLength: 50
        grade:
          type: string
          enum:
          - secondary
          - '1'
          - '2'
          - ''
        nominal_activity:
          type: string
          title: Nominal activity, Bq
          maxLength: 50
        non_uniformity:
          type: string
          title: Non-uniformity η, %
          maxLength: 50
        transfer_error:
          type: string
          title: Rated transfer error, %
          maxLength: 50
        background_limit:
          type: string
          title: Largest background, 1/s
          maxLength: 50
        check_low:
          type: string
          title: Check source, least rate, 1/s
          maxLength: 50
        check_high:
          type: string
          title: Check source, largest rate, 1/s
          maxLength: 50
        status:
          type: string
          enum:
          - in_service
          - out_of_service
          - retired
          - unsuitable
        calibration_state:
          type: string
          readOnly: true
        due_on:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
          description: The last day of its calibration.
      required:
      - accuracy_absolute
      - accuracy_digits
      - accuracy_percent
      - area
      - background_limit
      - calibration_state
      - check_high
      - check_low
      - depends_on_air_density
      - description
      - display
      - due_on
      - etag
      - external_id
      - firmware
      - grade
      - id
      - interval
      - kind
      - maker
      - model
      - name
      - nominal_activity
      - non_uniformity
      - nuclide
      - page
      - place
      - resolution
      - serial
      - source_type
      - stability
      - status
      - transfer_error
      - unit
    StandardCertificate:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        id:
          type: integer
        issuer:
          type: string
        number:
          type: string
      required:
      - id
      - issuer
      - number
    StandardRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        kind:
          type: string
          enum:
          - chamber
          - electrometer
          - dosimeter
          - survey_meter
          - kv_meter
          - thermometer
          - barometer
          - source
          - radiation_unit
          - comparator
          - sample
          - other
        maker:
          type: string
          minLength: 1
          maxLength: 100
        model:
          type: string
          minLength: 1
          description: For a sample, its material.
          maxLength: 100
        serial:
          type: string
          minLength: 1
          title: Serial number
          maxLength: 100
        firmware:
          type: string
          maxLength: 100
        place:
          type: string
          description: Where it is kept or installed.
          maxLength: 200
        nuclide:
          type: string
          enum:
          - Sr-90
          - Co-60
          - Cs-137
          - Am-241
          - Ir-192
          - Kr-85
          - Pm-147
          - ''
          description: Of a source.
        description:
          type: string
          description: 'Printed on its certificates: the electrometer that goes with
            it, for instance.'
          maxLength: 2000
        depends_on_air_density:
          type: string
          enum:
          - 'yes'
          - 'no'
          - unknown
          - ''
          title: Reading depends on air density
          description: Runs correct its reading for temperature and pressure only
            if it does.
        unit:
          type: string
          description: Of its readings, such as nC or °C.
          maxLength: 40
        resolution:
          description: One step, in that unit.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        display:
          type: string
          enum:
          - digital
          - analogue
        accuracy_percent:
          title: Accuracy, % of reading
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accuracy_absolute:
          title: Plus, in its unit
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        accuracy_digits:
          title: Plus, digits
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        stability:
          title: Stability, % a year
          description: The maker's figure.
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        interval:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Calibration interval, months
          description: For how long a certificate of this laboratory's holds, if it
            is used as a standard.
        source_type:
          type: string
          enum:
          - 1CO
          - 2CO
          - 3CO
          - 4CO
          - 5CO
          - 6CO
          - ''
          title: Type of source
        area:
          title: Active area, cm²
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        grade:
          type: string
          enum:
          - secondary
          - '1'
          - '2'
          - ''
        nominal_activity:
          title: Nominal activity, Bq
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        non_uniformity:
          title: Non-uniformity η, %
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        transfer_error:
          title: Rated transfer error, %
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        background_limit:
          title: Largest background, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        check_low:
          title: Check source, least rate, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        check_high:
          title: Check source, largest rate, 1/s
          oneOf:
          - type:
            - string
            - number
            pattern: ^([+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,4})?)?$
            maxLength: 40
          - type: string
            maxLength: 0
        status:
          type: string
          enum:
          - in_service
          - out_of_service
          - retired
          - unsuitable
      required:
      - kind
      - maker
      - model
      - serial
      additionalProperties: false
    StandardUsed:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        id:
          type: integer
        name:
          type: string
        calibrations:
          type: array
          items:
            $ref: '#/components/schemas/StandardCertificate'
      required:
      - calibrations
      - id
      - name
    StatedPoint:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        key:
          type: integer
        quality:
          type: string
        label:
          type: string
        state:
          type: string
        accredited:
          type: boolean
        verdict:
          type:
          - string
          - 'null'
          description: pass, conditional pass, conditional fail or fail. Null with
            no limits.
        results:
          type: array
          items:
            $ref: '#/components/schemas/StatedResult'
      required:
      - accredited
      - key
      - label
      - quality
      - results
      - state
      - verdict
    StatedResult:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        name:
          type: string
        label:
          type: string
        value:
          type: string
          description: Rounded, as the certificate prints it.
        expanded:
          type: string
          description: U, likewise.
        unit:
          type: string
        k:
          type: string
        probability:
          type: string
        unrounded:
          type:
          - number
          - 'null'
          format: double
      required:
      - expanded
      - k
      - label
      - name
      - probability
      - unit
      - unrounded
      - value
    Study:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        number:
          type: string
          readOnly: true
        stage:
          type: string
          enum:
          - draft
          - submitted
          - returned
          - approved
          - retired
          readOnly: true
        kind:
          type: string
          enum:
          - sampling
          - one-way
        material:
          type: string
          description: As in the Model field of its samples.
          maxLength: 200
        measurand:
          type: string
          description: Such as Cs-137.
          maxLength: 200
        unit:
          type: string
          maxLength: 40
        protocol:
          type: string
          description: The name or code of the way samples are taken.
          maxLength: 200
        replaces:
          type:
          - integer
          - 'null'
          readOnly: true
        description:
          type: string
          description: The targets, how and when they were sampled, and the method
            of analysis.
          maxLength: 5000
        method:
          type: string
          enum:
          - range
          - anova
          - robust
          - log
          - ''
          title: Estimate for budgets
        method_reason:
          type: string
          title: Why that one
          maxLength: 1000
        take_own:
          type: boolean
          title: For analysis, take the results' own uncertainty where it is the larger
        table:
          type: array
          items:
            type: array
            items:
              type: string
              maxLength: 500
          description: Rows of cells, with or without headings, as in a sampling spreadsheet.
          maxItems: 60000
        left_out:
          type: object
          additionalProperties:
            type: string
          readOnly: true
          description: The reason, by each target's label.
      required:
      - description
      - etag
      - external_id
      - id
      - kind
      - left_out
      - material
      - measurand
      - method
      - method_reason
      - number
      - page
      - protocol
      - replaces
      - stage
      - table
      - take_own
      - unit
    StudyEvaluation:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        problems:
          type: array
          items:
            type: string
          description: All that blocks submission.
        method:
          type:
          - string
          - 'null'
          description: The estimate that budgets take.
        answer:
          anyOf:
          - $ref: '#/components/schemas/SamplingAnswer'
          - type: 'null'
      required:
      - answer
      - method
      - problems
    StudyRequest:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        external_id:
          type:
          - string
          - 'null'
          minLength: 1
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        kind:
          type: string
          enum:
          - sampling
          - one-way
        material:
          type: string
          minLength: 1
          description: As in the Model field of its samples.
          maxLength: 200
        measurand:
          type: string
          minLength: 1
          description: Such as Cs-137.
          maxLength: 200
        unit:
          type: string
          maxLength: 40
        protocol:
          type: string
          minLength: 1
          description: The name or code of the way samples are taken.
          maxLength: 200
        description:
          type: string
          description: The targets, how and when they were sampled, and the method
            of analysis.
          maxLength: 5000
        method:
          type: string
          enum:
          - range
          - anova
          - robust
          - log
          - ''
          title: Estimate for budgets
        method_reason:
          type: string
          title: Why that one
          maxLength: 1000
        take_own:
          type: boolean
          title: For analysis, take the results' own uncertainty where it is the larger
        table:
          type: array
          items:
            type: array
            items:
              type:
              - string
              - number
              maxLength: 500
          description: Rows of cells, with or without headings, as in a sampling spreadsheet.
          maxItems: 60000
      required:
      - material
      - measurand
      - protocol
      additionalProperties: false
    StudySummary:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        external_id:
          type:
          - string
          - 'null'
          description: Your own identifier for it. It can be changed at any stage,
            and null frees it.
          maxLength: 200
        etag:
          type: string
          readOnly: true
          description: For `If-Match`, as it is.
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        number:
          type: string
          readOnly: true
        stage:
          type: string
          enum:
          - draft
          - submitted
          - returned
          - approved
          - retired
          readOnly: true
        kind:
          type: string
          enum:
          - sampling
          - one-way
        material:
          type: string
          description: As in the Model field of its samples.
          maxLength: 200
        measurand:
          type: string
          description: Such as Cs-137.
          maxLength: 200
        unit:
          type: string
          maxLength: 40
        protocol:
          type: string
          description: The name or code of the way samples are taken.
          maxLength: 200
        replaces:
          type:
          - integer
          - 'null'
          readOnly: true
      required:
      - etag
      - external_id
      - id
      - kind
      - material
      - measurand
      - number
      - page
      - protocol
      - replaces
      - stage
      - unit
    SubmissionRequest:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        reason:
          type: string
          writeOnly: true
          description: 'Needed after a return: what you changed, and why.'
          maxLength: 5000
      additionalProperties: false
    TargetRequest:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        target:
          type: string
          minLength: 1
          description: Its label in the table.
          maxLength: 500
      required:
      - target
      additionalProperties: false
    Validation:
      type: object
      description: A record. A change names only the fields that change, and each
        of those is replaced whole.
      properties:
        id:
          type: integer
          readOnly: true
        page:
          type: string
          readOnly: true
          description: The path of its page, for a person.
        started_at:
          type: string
          format: date-time
        status:
          type: string
          enum:
          - running
          - agrees
          - differs
        versions:
          type: string
      required:
      - id
      - page
      - started_at
      - status
      - versions
    Verified:
      type: object
      description: A key that cannot be set is refused. Ignoring it would let the
        sender believe that it was stored.
      properties:
        unsuitable:
          type: array
          items:
            type: string
          description: The reasons for a notice of unsuitability.
        document:
          type: object
          description: As far as the run fills a verification document.
        answer:
          anyOf:
          - $ref: '#/components/schemas/BetaAnswer'
          - type: 'null'
      required:
      - answer
      - document
      - unsuitable
  securitySchemes:
    token:
      type: http
      scheme: bearer
  parameters:
    If-Match:
      name: If-Match
      in: header
      required: true
      description: The record's `etag`. With `*`, whatever the record holds now.
      schema:
        type: string
      example: '*'
    Idempotency-Key:
      name: Idempotency-Key
      in: header
      description: A repeat within 30 days gets the first answer, and does nothing.
      schema:
        type: string
        pattern: ^[!-~]{1,200}$
  headers:
    ETag:
      description: The record's `etag`.
      schema:
        type: string
    Location:
      description: The new record's path.
      schema:
        type: string
    Idempotent-Replayed:
      description: '`true` where this is the stored answer to an earlier request.'
      schema:
        type: string
    Retry-After:
      description: Seconds to wait.
      schema:
        type: string
  responses:
    '400':
      description: '`invalid`: The body, a parameter or a header is wrong. `errors`
        says where.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            type: about:blank
            title: Bad Request
            status: 400
            code: invalid
            detail: '/points/0/entries/M/2: ''1O.870'' is not a plain number.'
            errors:
            - pointer: /points/0/entries/M/2
              detail: '''1O.870'' is not a plain number.'
    '401':
      description: '`unauthenticated`: The token is missing, unknown, expired or revoked.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    '403':
      description: '`forbidden`: The account''s roles, or a read-only token, do not
        allow this.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    '404':
      description: '`not_found`: There is no such record or route.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    '409':
      description: '`stage`: The record''s stage does not allow this. `duplicate`:
        Another record has this `external_id`. `rendering`: The document is not rendered
        yet.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    '411':
      description: '`length_required`: A body needs `Content-Length`.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    '412':
      description: '`stale`: The record has changed since the `etag` in `If-Match`.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    '413':
      description: '`too_large`: The body is above the limit.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    '415':
      description: '`media_type`: The body is not `application/json`.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    '422':
      description: '`not_ready`: The record cannot be submitted as it is. `errors`
        points into the record. `key_reused`: The `Idempotency-Key` was used for another
        request.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    '428':
      description: '`if_match_required`: A change needs `If-Match`.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    '429':
      description: '`rate`: Too many requests, or too much heavy work at once. Wait
        for `Retry-After` seconds.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        Retry-After:
          $ref: '#/components/headers/Retry-After'
    '503':
      description: '`unavailable`: The server is busy, or its database busy or away.
        Wait for `Retry-After` seconds.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        Retry-After:
          $ref: '#/components/headers/Retry-After'
...
