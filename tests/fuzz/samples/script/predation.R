library(deSolve)
rates <- function(t, state, parms) {
  with(as.list(c(state, parms)), {
    eaten <- a * N * P / (1 + N)
    list(c(N * (1 - N / K) - eaten, eaten - ifelse(t < 5, m, 2 * m) * P), eaten = eaten)
  })
}
parms <- c(a = 2, K = 4, m = 1 / 2)
for (K in c(3, 5)) {
  parms["K"] <- K
  out <- ode(c(N = 1, P = 2), seq(0, 10, by = 0.5), rates, parms)
}
