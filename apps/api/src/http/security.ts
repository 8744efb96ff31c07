import { HttpStatus } from '@nestjs/common';
import type { Request, RequestHandler } from 'express';
import helmet from 'helmet';
import { randomBytes } from 'node:crypto';
import { isHttps, isLoopback, type ApiSettings } from '../settings.js';
import type { ErrorBody } from './api-error.js';

const safeMethods = ['GET', 'HEAD', 'OPTIONS'];

const nonce = () => `'nonce-${randomBytes(16).toString('base64')}'`;

export function securityHeaders(settings: ApiSettings): RequestHandler {
  const https = isHttps(settings);
  return helmet({
    strictTransportSecurity: https && { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
    contentSecurityPolicy: {
      directives: {
        // Next marks its inline scripts with the nonce, and evaluates code to reload a page.
        scriptSrc: ["'self'", nonce, ...(settings.web?.dev ? ["'unsafe-eval'"] : [])],
        styleSrc: ["'self'", "'unsafe-inline'"],
        fontSrc: ["'self'", 'data:'],
        imgSrc: ["'self'", 'data:', 'blob:'],
        frameAncestors: ["'none'"],
        upgradeInsecureRequests: https ? [] : null,
      },
    },
  });
}

/** Browsers say where a request comes from. Scripts say nothing, and hold nobody else's cookie. */
function isCrossSite({ headers }: Request, { publicUrl }: ApiSettings): boolean {
  const site = headers['sec-fetch-site'];
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  if (headers.origin === undefined) return false;
  const own = [`http://${headers.host}`, `https://${headers.host}`, publicUrl?.origin];
  return !own.includes(headers.origin);
}

/** A foreign site can point its own name at 127.0.0.1 to reach a portal meant for one machine. */
function isForeignName({ hostname = '' }: Request, { host, publicUrl }: ApiSettings): boolean {
  const isKnown = isLoopback(hostname) || hostname === publicUrl?.hostname;
  return isLoopback(host) && !isKnown;
}

function findFault(request: Request, settings: ApiSettings): [HttpStatus, ErrorBody] | undefined {
  if (isForeignName(request, settings)) {
    const message = 'The portal does not know itself by this name. Set PUBLIC_URL to its address.';
    return [HttpStatus.FORBIDDEN, { code: 'UNKNOWN_HOST', message }];
  }
  if (!safeMethods.includes(request.method) && isCrossSite(request, settings)) {
    const message = "This request came from another site. Make it from the portal's own pages.";
    return [HttpStatus.FORBIDDEN, { code: 'CROSS_SITE_REQUEST', message }];
  }
  if (request.url.includes('%00')) {
    const message = 'The address holds a NUL character. Remove it.';
    return [HttpStatus.BAD_REQUEST, { code: 'INVALID_REQUEST', message }];
  }
  return undefined;
}

export function screenRequests(settings: ApiSettings): RequestHandler {
  return (request, response, next) => {
    const fault = findFault(request, settings);
    if (fault) response.status(fault[0]).json(fault[1]);
    else next();
  };
}
