/** @module \@gp/adapter-lambda/cdk */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { ArnFormat, CfnOutput, Duration, Names, RemovalPolicy, Stack } from "aws-cdk-lib";
import { HttpApi, WebSocketApi, WebSocketStage } from "aws-cdk-lib/aws-apigatewayv2";
import {
  HttpLambdaIntegration,
  WebSocketLambdaIntegration,
} from "aws-cdk-lib/aws-apigatewayv2-integrations";
import { Distribution, ViewerProtocolPolicy } from "aws-cdk-lib/aws-cloudfront";
import { S3BucketOrigin } from "aws-cdk-lib/aws-cloudfront-origins";
import { AttributeType, BillingMode, Table } from "aws-cdk-lib/aws-dynamodb";
import { PolicyStatement, Role, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import {
  Architecture,
  Code,
  DestinationType,
  Function as LambdaFunction,
  Runtime,
} from "aws-cdk-lib/aws-lambda";
import { LogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import { BlockPublicAccess, Bucket, type BucketProps, HttpMethods } from "aws-cdk-lib/aws-s3";
import { BucketDeployment, CacheControl, Source } from "aws-cdk-lib/aws-s3-deployment";
import { Construct } from "constructs";
import {
  BUILD_FOLDER,
  ENVIRONMENT,
  readDeployment,
  SERVICE,
  SOCKETS,
  type Unit,
} from "./deployment.js";

export interface GpServiceProps {
  /** The project's folder, after `gp build:lambda`. Default: the current one. */
  project?: string;
  /** Default: Node 22. */
  runtime?: Runtime;
  /** Days for which S3 keeps large results. It should cover `limits.resultSeconds`. Default 2. */
  resultDays?: number;
  /** Default: a month. */
  logRetention?: RetentionDays;
  /** Set on every function. */
  environment?: Record<string, string>;
}

const SOCKET_STAGE = "gp";
/** With a unit's name, this must fit Lambda's 64 characters. */
const MAX_PREFIX = 36;

/**
 * A project's service on AWS: its functions, the task table, the buckets, an HTTP API, a WebSocket
 * API and the report's page. The buckets outlive the stack.
 *
 * @example
 * const service = new GpService(new Stack(new App(), "Reports"), "Gp", { project: "." });
 */
export class GpService extends Construct {
  /** The manifest's URL, which SeaSketch is given. */
  readonly url: string;
  readonly api: HttpApi;
  readonly table: Table;
  readonly dataBucket: Bucket;
  readonly #tasksBucket: Bucket;
  readonly #byTitle = new Map<string, LambdaFunction>();
  readonly #units: readonly Unit[];
  /** Functions are named in advance, since they call each other and could not wait for each other's ARNs. */
  readonly #prefix: string;

  constructor(scope: Construct, id: string, props: GpServiceProps = {}) {
    super(scope, id);
    const project = resolve(props.project ?? ".");
    this.#units = readDeployment(join(project, BUILD_FOLDER)).units;
    this.#prefix = Names.uniqueResourceName(this, { maxLength: MAX_PREFIX });
    this.table = new Table(this, "Tasks", {
      partitionKey: { name: "pk", type: AttributeType.STRING },
      sortKey: { name: "sk", type: AttributeType.STRING },
      billingMode: BillingMode.PAY_PER_REQUEST,
      timeToLiveAttribute: "ttl",
      removalPolicy: RemovalPolicy.DESTROY,
    });
    // Browsers follow signed links to both.
    const cors = [
      {
        allowedOrigins: ["*"],
        allowedMethods: [HttpMethods.GET],
        allowedHeaders: ["*"],
        exposedHeaders: ["Content-Range", "ETag"],
      },
    ];
    this.dataBucket = this.#bucket("Data", {
      cors,
      lifecycleRules: [{ abortIncompleteMultipartUploadAfter: Duration.days(1) }],
    });
    this.#tasksBucket = this.#bucket("Results", {
      cors,
      lifecycleRules: [{ expiration: Duration.days(props.resultDays ?? 2) }],
    });

    const sockets = new WebSocketApi(this, "SocketApi");
    const stage = new WebSocketStage(this, "SocketStage", {
      webSocketApi: sockets,
      stageName: SOCKET_STAGE,
      autoDeploy: true,
    });
    const reportUrl = this.#hostClient(join(project, ".gp/client"));
    const environment = {
      ...props.environment,
      [ENVIRONMENT.table]: this.table.tableName,
      [ENVIRONMENT.tasksBucket]: this.#tasksBucket.bucketName,
      [ENVIRONMENT.dataBucket]: this.dataBucket.bucketName,
      [ENVIRONMENT.functionPrefix]: this.#prefix,
      [ENVIRONMENT.socketUrl]: stage.url,
      ...(reportUrl && { [ENVIRONMENT.reportUrl]: reportUrl }),
    };
    const functions = new Map(
      this.#units.map((unit) => [
        unit.name,
        this.#function(unit, project, { ...props, environment }),
      ]),
    );
    const [service, waiter] = [SERVICE, SOCKETS].map(
      (name) => functions.get(name) as LambdaFunction,
    );
    for (const unit of this.#units) {
      const made = functions.get(unit.name) as LambdaFunction;
      for (const title of unit.titles) this.#byTitle.set(title, made);
      if (!unit.runsTasks) continue;
      // A crash is reported to the service, not retried.
      const onFailure = {
        bind: () => ({ type: DestinationType.FAILURE, destination: service.functionArn }),
      };
      made.configureAsyncInvoke({ retryAttempts: 0, onFailure });
    }
    waiter.addToRolePolicy(
      new PolicyStatement({
        actions: ["execute-api:ManageConnections"],
        resources: [
          Stack.of(this).formatArn({
            service: "execute-api",
            resource: sockets.apiId,
            resourceName: `${SOCKET_STAGE}/POST/@connections/*`,
          }),
        ],
      }),
    );
    sockets.addRoute("$connect", {
      integration: new WebSocketLambdaIntegration("Connect", service),
    });
    this.api = new HttpApi(this, "Api", {
      defaultIntegration: new HttpLambdaIntegration("Service", service),
    });
    this.url = `${this.api.apiEndpoint}/`;
    new CfnOutput(this, "ServiceUrl", { value: this.url });
    new CfnOutput(this, "DataBucketName", { value: this.dataBucket.bucketName });
  }

  /** The Lambda function that runs a title, such as for granting it more. */
  functionFor(title: string): LambdaFunction | undefined {
    return this.#byTitle.get(title);
  }

  #bucket(id: string, props: BucketProps = {}): Bucket {
    return new Bucket(this, id, {
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      enforceSSL: true,
      ...props,
    });
  }

  #hostClient(folder: string): string | undefined {
    if (!existsSync(folder)) return undefined;
    const bucket = this.#bucket("Client");
    const distribution = new Distribution(this, "ClientCdn", {
      defaultRootObject: "index.html",
      defaultBehavior: {
        origin: S3BucketOrigin.withOriginAccessControl(bucket),
        viewerProtocolPolicy: ViewerProtocolPolicy.REDIRECT_TO_HTTPS,
      },
    });
    // Files are checked on each visit, so an update needs no right to invalidate caches.
    new BucketDeployment(this, "ClientFiles", {
      sources: [Source.asset(folder)],
      destinationBucket: bucket,
      cacheControl: [CacheControl.noCache()],
    });
    return `https://${distribution.distributionDomainName}/`;
  }

  #function(unit: Unit, project: string, props: GpServiceProps): LambdaFunction {
    const scope = new Construct(this, `Function-${unit.name}`);
    const logGroup = new LogGroup(scope, "Logs", {
      retention: props.logRetention ?? RetentionDays.ONE_MONTH,
      removalPolicy: RemovalPolicy.DESTROY,
    });
    const role = new Role(scope, "Role", {
      assumedBy: new ServicePrincipal("lambda.amazonaws.com"),
    });
    logGroup.grantWrite(role);
    for (const [actions, resources] of this.#rightsOf(unit))
      if (actions.length > 0 && resources.length > 0)
        role.addToPolicy(new PolicyStatement({ actions, resources }));
    return new LambdaFunction(scope, "Function", {
      functionName: `${this.#prefix}-${unit.name}`,
      description: unit.titles.join(", ").slice(0, 256),
      code: Code.fromAsset(join(project, BUILD_FOLDER, unit.bundle)),
      handler: "index.handler",
      runtime: props.runtime ?? Runtime.NODEJS_22_X,
      architecture: Architecture.ARM_64,
      memorySize: unit.memory,
      timeout: Duration.seconds(unit.timeout),
      environment: props.environment,
      role,
      logGroup,
    });
  }

  /** Listing a bucket is what lets S3 say that an object is missing, not forbidden. */
  #rightsOf({ name, runsTasks, fansOut }: Unit): [actions: string[], resources: string[]][] {
    const [isService, isWaiter] = [name === SERVICE, name === SOCKETS];
    const mayCall = (other: Unit): boolean => {
      if (isService) return other.name !== SERVICE;
      if (isWaiter) return other.name === SOCKETS;
      return other.name === SERVICE ? runsTasks : fansOut && other.titles.length > 0;
    };
    const arnOf = (other: Unit): string =>
      Stack.of(this).formatArn({
        service: "lambda",
        resource: "function",
        resourceName: `${this.#prefix}-${other.name}`,
        arnFormat: ArnFormat.COLON_RESOURCE_NAME,
      });
    const onTable = [
      ...(isService || isWaiter || runsTasks ? ["dynamodb:GetItem", "dynamodb:PutItem"] : []),
      ...(isService || runsTasks ? ["dynamodb:DeleteItem"] : []),
      ...(isService ? ["dynamodb:Query"] : []),
    ];
    const buckets = isWaiter ? [this.#tasksBucket] : [this.#tasksBucket, this.dataBucket];
    return [
      [onTable, [this.table.tableArn]],
      [["s3:GetObject"], buckets.map((bucket) => bucket.arnForObjects("*"))],
      [["s3:ListBucket"], buckets.map(({ bucketArn }) => bucketArn)],
      [isWaiter ? [] : ["s3:PutObject"], [this.#tasksBucket.arnForObjects("*")]],
      [["lambda:InvokeFunction"], this.#units.filter(mayCall).map(arnOf)],
    ];
  }
}
