# Facilities.

facilities:
  post:
    operationId: createFacility
    tags: [Facilities]
    summary: Create a facility
    description: Active authorizations whose origin is the same site come to belong to it.
    security:
      - oauth2: [admin]
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/sites.yaml#/CreateFacilityRequest
    responses:
      '201':
        description: The facility.
        headers:
          ETag:
            $ref: common.yaml#/ETag
          Location:
            $ref: common.yaml#/Location
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/sites.yaml#/Facility
      '400':
        description: >-
          `VALIDATION_ERROR`, `INVALID_URL`, `NOT_HTTPS`, `BARE_IP_REJECTED`, `DNS_RESOLUTION_FAILED` or `BLOCKED_TARGET`.
        x-error-codes: [VALIDATION_ERROR, INVALID_URL, NOT_HTTPS, BARE_IP_REJECTED, DNS_RESOLUTION_FAILED, BLOCKED_TARGET]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '409':
        description: '`DUPLICATE_FACILITY`, `FACILITY_OVERLAP` or `FACILITY_IN_USE`.'
        x-error-codes: [DUPLICATE_FACILITY, FACILITY_OVERLAP, FACILITY_IN_USE]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '422':
        $ref: common.yaml#/IdempotencyKeyReused
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  get:
    operationId: listFacilities
    tags: [Facilities]
    summary: List facilities
    description: Lists the facilities that are not deleted.
    security:
      - oauth2: []
    parameters:
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of facilities.
        content:
          application/json:
            schema:
              $ref: ../schemas/sites.yaml#/FacilityPage
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

filter:
  post:
    operationId: filterFacilities
    tags: [Facilities]
    summary: Search facilities
    description: A filter has at most 10 levels and 200 conditions.
    x-read-only: true
    security:
      - oauth2: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/sites.yaml#/FacilityQuery
    responses:
      '200':
        description: A page of matches.
        content:
          application/json:
            schema:
              $ref: ../schemas/sites.yaml#/FacilityPage
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

locate:
  post:
    operationId: locateOrigin
    tags: [Facilities]
    summary: Find a position for a facility
    description: >-
      Reads coordinates or a map's link, or asks the geocoder about an address. It looks at no facility. An address that cannot be
      placed, or any address if no geocoder is set, is answered without coordinates.
    x-read-only: true
    security:
      - oauth2: [admin]
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/sites.yaml#/LocateOriginRequest
    responses:
      '200':
        description: Where it is, as far as that is known.
        content:
          application/json:
            schema:
              $ref: ../schemas/yard.yaml#/OriginLocation
      '400':
        description: '`VALIDATION_ERROR` or `INVALID_ORIGIN_ADDRESS`.'
        x-error-codes: [VALIDATION_ERROR, INVALID_ORIGIN_ADDRESS]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        description: '`SERVICE_UNAVAILABLE` or `GEOCODING_SERVICE_UNAVAILABLE`.'
        x-error-codes: [SERVICE_UNAVAILABLE, GEOCODING_SERVICE_UNAVAILABLE]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem

facility:
  get:
    operationId: getFacility
    tags: [Facilities]
    summary: Get a facility
    description: A deleted facility is not found. A search that names `deletedAt` shows it.
    security:
      - oauth2: []
    parameters:
      - name: facilityId
        in: path
        required: true
        description: The facility.
        schema:
          type: string
          maxLength: 100
          example: LOC-AUCTION-DALLAS
    responses:
      '200':
        description: The facility.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/sites.yaml#/Facility
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`FACILITY_NOT_FOUND`. No facility has this id.'
        x-error-codes: [FACILITY_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  patch:
    operationId: updateFacility
    tags: [Facilities]
    summary: Change a facility
    description: >-
      The operator cannot be cleared while authorizations there are active. Holds outlive a change or loss of operator.
      Its clearances end with it, and so does the check URL, unless this change gives one.
    security:
      - oauth2: [admin]
    parameters:
      - name: facilityId
        in: path
        required: true
        description: The facility.
        schema:
          type: string
          maxLength: 100
          example: LOC-AUCTION-DALLAS
      - $ref: common.yaml#/IfMatch
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/sites.yaml#/UpdateFacilityRequest
        application/merge-patch+json:
          schema:
            $ref: ../schemas/sites.yaml#/UpdateFacilityRequest
    responses:
      '200':
        description: The facility.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/sites.yaml#/Facility
      '400':
        description: >-
          `VALIDATION_ERROR`, `INVALID_URL`, `NOT_HTTPS`, `BARE_IP_REJECTED`, `DNS_RESOLUTION_FAILED` or `BLOCKED_TARGET`.
        x-error-codes: [VALIDATION_ERROR, INVALID_URL, NOT_HTTPS, BARE_IP_REJECTED, DNS_RESOLUTION_FAILED, BLOCKED_TARGET]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`FACILITY_NOT_FOUND`. No facility has this id.'
        x-error-codes: [FACILITY_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`FACILITY_OVERLAP` or `FACILITY_IN_USE`.'
        x-error-codes: [FACILITY_OVERLAP, FACILITY_IN_USE]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '412':
        description: '`STALE_ETAG`. `If-Match` is not the present version, which `currentVersion` gives.'
        x-error-codes: [STALE_ETAG]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  delete:
    operationId: deleteFacility
    tags: [Facilities]
    summary: Delete a facility
    description: >-
      Marks it deleted, unless a vehicle there is on hold or has an active authorization. Its id is not given out again.
    security:
      - oauth2: [admin]
    parameters:
      - name: facilityId
        in: path
        required: true
        description: The facility.
        schema:
          type: string
          maxLength: 100
          example: LOC-AUCTION-DALLAS
    responses:
      '204':
        description: The facility is deleted.
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`FACILITY_NOT_FOUND`. No facility has this id.'
        x-error-codes: [FACILITY_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`FACILITY_IN_USE`. Holds or active authorizations at the facility stand in the way.'
        x-error-codes: [FACILITY_IN_USE]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

carriers:
  get:
    operationId: listCarriers
    tags: [Carriers]
    summary: Find a carrier
    description: Only the operator of a facility may. It finds no disabled client.
    security:
      - oauth2: [yard]
    parameters:
      - name: q
        in: query
        required: true
        description: Words of its name, its USDOT number, its phone or its id. Case and accents do not matter.
        schema:
          type: string
          minLength: 1
          maxLength: 200
          example: example transport
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: The matches.
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/CarrierPage
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SITE_KEEPER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SITE_KEEPER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
