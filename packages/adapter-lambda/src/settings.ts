import type { ApiGatewayManagementApiClientConfig } from "@aws-sdk/client-apigatewaymanagementapi";
import type { DynamoDBClientConfig } from "@aws-sdk/client-dynamodb";
import type { LambdaClientConfig } from "@aws-sdk/client-lambda";
import type { S3ClientConfig } from "@aws-sdk/client-s3";
import type { ServiceSettings, SketchFetcherOptions } from "@gp/core/service";

/** What `src/lambda.ts` can export as its default. */
export interface LambdaSettings extends ServiceSettings {
  /** The service's public URL. Default: worked out from each event. */
  baseUrl?: string;
  /** Origins from which a `geometryUri` is fetched, besides public HTTPS addresses. */
  allowOriginUris?: SketchFetcherOptions["allowOrigins"];
  /** How many calls one function may have running at once. Default 8. With 1, `analyze` makes none. */
  fanOut?: number;
  /** Given to the AWS SDK's clients. */
  clients?: {
    s3?: S3ClientConfig;
    dynamodb?: DynamoDBClientConfig;
    lambda?: LambdaClientConfig;
    sockets?: ApiGatewayManagementApiClientConfig;
  };
}

export interface HandlerOptions extends LambdaSettings {
  /** A bundle's folder, as `gp build:lambda` made it. */
  folder: string;
  /** Loads the module that exports this bundle's own functions. */
  functions?: () => Promise<object>;
}

/** The part of Lambda's context that gp reads. */
export interface InvocationContext {
  getRemainingTimeInMillis(): number;
}
