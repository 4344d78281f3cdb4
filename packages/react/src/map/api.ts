import { createClient, type ServiceClient } from "@gp/core";

export const serviceUrl = (): string => new URL("service/", location.href).href;
export const service = (): ServiceClient<unknown> => createClient(serviceUrl());

export async function ask<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(`workbench/${path}`, init);
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** A GET on the service. A failure rejects with the service's own words. */
export async function askService<T>(path: string, signal?: AbortSignal): Promise<T> {
  const response = await fetch(serviceUrl() + path, { signal });
  const json = await response.json();
  if (!response.ok) throw new Error(json.error);
  return json;
}
