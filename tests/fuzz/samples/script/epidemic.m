clear all; close all
p.beta = 0.5; p.gamma = 1/10;   % rates
y0 = [0.99 0.01];
tspan = [0 50];
h = @(u) u./(1 + u);
[t, y] = ode45(@(t, y) sir(t, y, p), tspan, y0);
plot(t, y(:,1), 'r'); title('S (50%)')

function dydt = sir(t, y, p)
    S = y(1); I = y(2);
    dydt = zeros(2, 1);
    dSdt = -p.beta*S*h(I);
    dydt(1) = dSdt;
    dydt(2) = p.beta*S.*h(I) ...
        - p.gamma*I;
end
