;;; Answers questions about a list of records, with the pipelines of SRFI 1 and a sort.
(define-library (everyday payroll)
  (export run)
  (import (scheme base) (srfi 1) (srfi 132))
  (begin
    (define-record-type employee
      (make-employee id department salary years skills)
      employee?
      (id employee-id)
      (department employee-department)
      (salary employee-salary)
      (years employee-years)
      (skills employee-skills))

    (define departments '(sales support research finance legal))
    (define skills '(sql java scheme design writing audit))

    (define (hire id)
      (make-employee id
                     (list-ref departments (modulo (* id 7) 5))
                     (+ 30000 (modulo (* id 7919) 60000))
                     (modulo (* id 13) 25)
                     (take (drop skills (modulo id 4)) (+ 1 (modulo id 3)))))

    (define (total numbers) (fold + 0 numbers))

    (define (senior? employee) (>= (employee-years employee) 10))

    (define (bonus employee)
      (and (memq 'scheme (employee-skills employee))
           (quotient (* (employee-salary employee) (employee-years employee)) 200)))

    (define (members department staff)
      (filter (lambda (employee) (eq? (employee-department employee) department)) staff))

    (define (best-paid how-many staff)
      (take (list-sort (lambda (a b) (> (employee-salary a) (employee-salary b))) staff) how-many))

    (define (department-figure staff)
      (let-values (((seniors juniors) (partition senior? staff)))
        (+ (- (total (map employee-salary seniors)) (length juniors))
           (total (map employee-id (best-paid 3 staff)))
           (length (delete-duplicates (append-map employee-skills staff) eq?))
           (if (any (lambda (employee) (> (employee-salary employee) 89000)) juniors) 1 0))))

    (define (company-figure first-id)
      (let ((staff (map hire (iota 200 first-id))))
        (+ (total (filter-map bonus staff))
           (count senior? staff)
           (total (map (lambda (department) (department-figure (members department staff)))
                       departments)))))

    (define (run n)
      (do ((i 0 (+ i 1))
           (sum 0 (modulo (+ sum (company-figure i)) 1000003)))
          ((= i n) sum)))))
